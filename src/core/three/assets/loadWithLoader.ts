import type { Loader } from 'three'
import type { AssetSource } from '../../shared/assets/AssetSource'
import { openSource } from '../../shared/assets/files/openSource'
import { runLoader } from '../models/formats/runLoader'
import type { LoadContext, LoadOptions } from '../../shared/assets/LoadOptions'
import { runLoad } from '../../shared/assets/session/runLoad'

/**
 * A loader has one manager, which each load replaces: loads that share a loader download together, and parse in turn.
 */
const turns = /* @__PURE__ */ new WeakMap<Loader, Promise<unknown>>()

/**
 * Loads a file with any three loader. The main file gets the library's download and errors; side files are the loader's
 * own requests.
 */
export function loadWithLoader(
  loader: Loader,
  source: AssetSource,
  options: LoadOptions,
  context: LoadContext,
): Promise<unknown> {
  const headers = { ...loader.requestHeader, ...options.headers }
  const credentials = options.credentials ?? (loader.withCredentials ? 'include' : undefined)
  return runLoad({ ...options, headers, credentials }, context, async session => {
    const file = await openSource(typeof source === 'string' ? (loader.path ?? '') + source : source, session)
    const result = Promise.resolve(turns.get(loader)).then(() => runLoader(loader, file, session))
    turns.set(
      loader,
      result.then(
        () => {},
        () => {},
      ),
    )
    return result
  })
}
