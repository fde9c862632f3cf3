import { Color, type ColorRepresentation, Fog, FogExp2 } from 'three'
import { type MaybeRefOrGetter, type Ref, shallowRef, toValue } from 'vue'
import { invalidValueError, expectNumber } from '../../../src/core/shared/errors/validation'
import { overlay } from '../../../src/core/shared/resources/overlay'
import { setColor } from '../../../src/core/three/objects/setColor'
import { useStageContext } from '../canvas/StageContext'
import { useSceneEffect } from '../scenes/useSceneEffect'

/** Options of `useFog`. */
export interface UseFogOptions {
  /** @default the theme's fog colour, else white */
  color?: MaybeRefOrGetter<ColorRepresentation | undefined>
  /** Distance at which linear fog begins. @default 10 */
  near?: MaybeRefOrGetter<number | undefined>
  /** Distance at which linear fog hides everything. @default 100 */
  far?: MaybeRefOrGetter<number | undefined>
  /** Makes the fog exponential, and `near` and `far` unused. */
  density?: MaybeRefOrGetter<number | undefined>
}

/** What `useFog` returns. */
export interface UseFogReturn {
  /** Null until mounted. */
  fog: Readonly<Ref<Fog | FogExp2 | null>>
}

/** Gives the scene linear or exponential fog, and puts back what was there on unmount. */
export function useFog(options: UseFogOptions = {}): UseFogReturn {
  const context = useStageContext('useFog')
  const fog = shallowRef<Fog | FogExp2 | null>(null)
  // Kept, because three looks up every material's shader again for a new fog object.
  const linear = new Fog(0)
  const exponential = new FogExp2(0)

  useSceneEffect(context, (scene, disposables) => {
    const color = setColor(new Color(), toValue(options.color) ?? context.theme.value.fog ?? 'white', "The fog's color")
    const density = toValue(options.density)
    const near = expectNumber("The fog's near", toValue(options.near) ?? 10)
    const far = expectNumber("The fog's far", toValue(options.far) ?? 100)
    if (density == null && far <= near)
      throw invalidValueError("The fog's far", far, `a distance beyond near, which is ${near}`)
    const next =
      density == null
        ? Object.assign(linear, { near, far })
        : Object.assign(exponential, { density: expectNumber("The fog's density", density, 0) })
    next.color.copy(color)
    overlay(scene, 'fog', (fog.value = next), disposables)
  })
  return { fog }
}
