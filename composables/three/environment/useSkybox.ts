import { Euler, type Texture, type Vector3Like } from 'three'
import { computed, type MaybeRefOrGetter, type Ref, toValue } from 'vue'
import type { EnvironmentSource } from '../../../src/core/shared/assets/AssetSource'
import type { LoadOptions } from '../../../src/core/shared/assets/LoadOptions'
import type { AssetKind } from '../../../src/core/shared/assets/AssetKind'
import { weighThree } from '../../../src/core/three/assets/weighThree'
import { expectNumber } from '../../../src/core/shared/errors/validation'
import { toDioramaError } from '../../../src/core/shared/errors/toDioramaError'
import { unknownName } from '../../../src/core/shared/errors/unknownName'
import { overlay } from '../../../src/core/shared/resources/overlay'
import { setMath } from '../../../src/core/three/objects/setMath'
import type { AnalyticSky } from '../../../src/core/three/environment/AnalyticSky'
import { isPaintedPreset, paintPreset, PRESET_NAMES, type SkyPreset } from '../../../src/core/three/environment/presets'
import { loadEnvironment } from '../../../src/core/three/environment/loadEnvironment'
import { uploadPanorama } from '../../../src/core/three/internals/panoramas'
import { convertSceneRotation } from '../../../src/core/three/internals/sceneRotation'
import { type RequestOptions, toLoadOptions } from '../../shared/assets/RequestOptions'
import { type AssetState, type Awaitable, useAsset } from '../../shared/assets/useAsset'
import { useStageContext } from '../canvas/StageContext'
import { useAnalyticSky } from './useAnalyticSky'
import { useOrthographicSky } from './useOrthographicSky'
import { useSceneEffect } from '../scenes/useSceneEffect'
import { useStageTask } from '../canvas/useStageTask'

/** A preset's name, a panorama, six faces, their folder's URL, or a URL with `{face}` in it. */
export type SkyboxSource = SkyPreset | (string & {}) | Exclude<EnvironmentSource, string>

/** Options of `useSkybox`. */
export interface UseSkyboxOptions extends RequestOptions {
  /** Whether it is the scene's background. @default true */
  background?: MaybeRefOrGetter<boolean | undefined>
  /** Whether it lights the scene. @default true */
  lighting?: MaybeRefOrGetter<boolean | undefined>
  /** Blurs the background, from 0 to 1. @default 0 */
  blur?: MaybeRefOrGetter<number | undefined>
  /** Scales the brightness of both. @default 1 */
  intensity?: MaybeRefOrGetter<number | undefined>
  /** Radians about the vertical axis, or Euler angles. @default 0 */
  rotation?: MaybeRefOrGetter<number | readonly number[] | Vector3Like | undefined>
  /** For the `sky` preset: the direction towards the sun. @default [1, 0.6, 1] */
  sunPosition?: MaybeRefOrGetter<readonly number[] | Vector3Like | undefined>
}

/** What `useSkybox` returns. */
export interface UseSkyboxReturn extends AssetState {
  /** Null until loaded. It is shared with other users of the source. */
  texture: Readonly<Ref<Texture | null>>
}

const kind: AssetKind<SkyboxSource, LoadOptions, Texture | typeof AnalyticSky> = {
  name: 'environment',
  weigh: weighThree,
  async load(source, options, context) {
    if (isPaintedPreset(source)) return paintPreset(source)
    if (typeof source === 'string' && source !== 'sky' && /^[a-z]+$/i.test(source))
      throw unknownName('skybox preset', source, PRESET_NAMES, 'For a file, give its URL, as in "./name".')
    if (source !== 'sky') return loadEnvironment(source, options, context)
    return import('../../../src/core/three/environment/AnalyticSky').then(
      ({ AnalyticSky }) => AnalyticSky,
      cause => {
        throw toDioramaError(
          cause,
          'network-error',
          'The code for the "sky" preset did not load',
          'Check the connection, and reload the page.',
        )
      },
    )
  },
}

/** Gives the scene a background, image-based light or both, and puts back what was there on unmount. */
export function useSkybox(
  source: MaybeRefOrGetter<SkyboxSource | null | undefined>,
  options: UseSkyboxOptions = {},
): Awaitable<UseSkyboxReturn> {
  const context = useStageContext('useSkybox')
  const { data, state, awaitable } = useAsset({
    kind,
    source,
    options: () => toLoadOptions(options),
    adopt: (loaded, disposables) =>
      typeof loaded === 'function' ? { sky: new loaded(disposables) } : { texture: disposables.own(loaded) },
  })
  const texture = computed(() => data.value?.texture ?? data.value?.sky?.texture ?? null)
  useAnalyticSky(context, () => data.value?.sky, options.sunPosition)
  useOrthographicSky(context, texture)
  useStageTask(
    context,
    () => {
      if (texture.value) uploadPanorama(context.three.renderer.value!, texture.value)
    },
    { name: 'panorama', phase: 'beforeRender', priority: -300 },
  )

  useSceneEffect(context, (scene, disposables) => {
    const blur = expectNumber("The skybox's blur", toValue(options.blur) ?? 0, 0, 1)
    const intensity = expectNumber("The skybox's intensity", toValue(options.intensity) ?? 1, 0)
    const angles = toValue(options.rotation) ?? 0
    const rotation = new Euler()
    setMath(rotation, typeof angles === 'number' ? [0, angles, 0] : angles, "The skybox's rotation")
    convertSceneRotation(rotation)
    if (!texture.value) return
    if (toValue(options.background) ?? true) {
      overlay(scene, 'background', texture.value, disposables)
      overlay(scene, 'backgroundBlurriness', blur, disposables)
      overlay(scene, 'backgroundIntensity', intensity, disposables)
      overlay(scene, 'backgroundRotation', rotation, disposables)
    }
    if (toValue(options.lighting) ?? true) {
      overlay(scene, 'environment', texture.value, disposables)
      overlay(scene, 'environmentIntensity', intensity, disposables)
      overlay(scene, 'environmentRotation', rotation.clone(), disposables)
    }
  })
  return awaitable({ ...state, texture })
}
