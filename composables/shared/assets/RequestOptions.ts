import { type MaybeRefOrGetter, toValue } from 'vue'
import type { LoadOptions } from '../../../src/core/shared/assets/LoadOptions'

/** An options object whose every member may be a ref or a getter. */
export type MaybeRefs<T> = { [K in keyof T]?: MaybeRefOrGetter<T[K] | undefined> }

/** How an asset is requested. A change loads it again. */
export type RequestOptions = MaybeRefs<LoadOptions>

export function toLoadOptions({ headers, credentials, limits }: RequestOptions): LoadOptions {
  return { headers: toValue(headers), credentials: toValue(credentials), limits: toValue(limits) }
}
