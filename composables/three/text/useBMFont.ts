import { markRaw, type MaybeRefOrGetter, type Ref, toValue } from 'vue'
import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import type { LoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import { weighThree } from '../../../src/core/three/assets/weighThree'
import type { BMFont } from '../../../src/core/three/text/BMFont'
import type { BMFontType } from '../../../src/core/shared/text/FontMetrics'
import { type FontLoadOptions, loadFont } from '../../../src/core/three/text/loadFont'
import { preloadAsset } from '../../shared/assets/preloadAsset'
import { type RequestOptions, toLoadOptions } from '../../shared/assets/RequestOptions'
import { type AssetState, type Awaitable, useAsset } from '../../shared/assets/useAsset'

/** Options of `useBMFont`. */
export interface UseBMFontOptions extends RequestOptions {
  /** What the pages hold. @default what the file says, else what they look like */
  type?: MaybeRefOrGetter<BMFontType | undefined>
  /** The pixels that a distance field's values span. @default what the file says, else 4 */
  distanceRange?: MaybeRefOrGetter<number | undefined>
}

/** What `useBMFont` returns. */
export interface UseBMFontReturn extends AssetState {
  /** For the `font` of `BitmapText3D`. Null until loaded. */
  font: Readonly<Ref<BMFont | null>>
}

const kind: AssetKind<ModelSource, FontLoadOptions, BMFont> = {
  name: 'bmfont',
  load: loadFont,
  weigh: font => weighThree(font.pages),
}

/** Loads a BMFont in text, XML or JSON, and its pages: from a URL, or from the font's files together. */
export function useBMFont(
  source: MaybeRefOrGetter<ModelSource | null | undefined>,
  options: UseBMFontOptions = {},
): Awaitable<UseBMFontReturn> {
  const {
    data: font,
    state,
    awaitable,
  } = useAsset({
    kind,
    source,
    options: () => ({
      ...toLoadOptions(options),
      type: toValue(options.type),
      distanceRange: toValue(options.distanceRange),
    }),
    adopt: (shared, disposables): BMFont =>
      markRaw({ ...shared, pages: shared.pages.map(page => disposables.own(page.clone())) }),
  })
  return awaitable({ ...state, font })
}

/** Loads a font into the cache ahead of its use. Rejects with a `DioramaError`. */
useBMFont.preload = (source: ModelSource, options: LoadOptions = {}): Promise<void> =>
  preloadAsset(kind, source, options)
