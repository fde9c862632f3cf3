import type { ColorRepresentation } from 'three'
import { computed, type Ref, shallowRef } from 'vue'
import type { ModelSource } from '../../../src/core/shared/assets/AssetSource'
import type { BMFont } from '../../../src/core/three/text/BMFont'
import { type TextMeasures, TextMesh } from '../../../src/core/three/text/TextMesh'
import type { TextStyle } from '../../../src/core/three/text/TextStyle'
import { type OwnObject, useOwnObject } from '../objects/useOwnObject'
import { useBMFont } from './useBMFont'

/** The own props of `BitmapText3D`. */
export interface BitmapTextProps extends TextStyle {
  /** A BMFont's URL or files, or a font from `useBMFont`. Nothing shows while it is null. */
  font: BMFont | ModelSource | null | undefined
  /** Shown as it is: nothing in it is markup. */
  text?: string | number | null
  /** Multiplies a coloured bitmap font. @default 'white' */
  color?: ColorRepresentation | readonly number[]
  /** @default 1 */
  opacity?: number
  /** Off, nothing hides the text. @default true */
  depthTest?: boolean
}

const isFont = (value: unknown): value is BMFont =>
  typeof value === 'object' && !!value && 'glyphs' in value && 'pages' in value

/** Everything behind `<BitmapText3D>`. */
export function useBitmapText(
  props: BitmapTextProps,
): OwnObject<TextMesh> & { measures: Readonly<Ref<TextMeasures | null>> } {
  const own = useOwnObject('BitmapText3D', new TextMesh())
  const { object, follow } = own
  const loaded = useBMFont(() => (isFont(props.font) ? undefined : props.font)).font
  const measures = shallowRef<TextMeasures | null>(null)
  // A font that was given stays until the URL that replaces it has loaded.
  const font = computed<BMFont | undefined>(last =>
    isFont(props.font) ? props.font : (loaded.value ?? (props.font ? last : undefined)),
  )

  follow(
    () => [props.color ?? 'white', props.opacity ?? 1, props.depthTest ?? true] as const,
    look => object.setLook(...look),
  )
  follow(
    () => {
      const { size, maxWidth, align, anchorX, anchorY, letterSpacing, lineHeight, kerning } = props
      return [
        font.value,
        String(props.text ?? ''),
        { size, maxWidth, align, anchorX, anchorY, letterSpacing, lineHeight, kerning },
      ] as const
    },
    ([, text, style]) => {
      measures.value = object.setText(font.value, text, style) ?? null
    },
  )
  return { ...own, measures }
}
