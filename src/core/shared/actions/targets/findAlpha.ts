import type { Channel } from '../play/Channel'
import { channelOf, findChannel } from './findChannel'
import { sharedState } from './sharedState'
import { ThreeLook, type ThreeObject } from './ThreeLook'
import { unsupported } from './unsupported'
import type { ThreeMaterial } from './MaterialOverride'

/** A three material shows its opacity only if it is transparent. */
function fadeMaterial(material: ThreeMaterial): { alpha: number } {
  return {
    get alpha() {
      return material.opacity
    },
    set alpha(alpha) {
      if (alpha < 1 && !material.transparent) Object.assign(material, { transparent: true, needsUpdate: true })
      material.opacity = alpha
    },
  }
}

/** The channel for how opaque a target is. */
export function findAlpha(name: string, target: object): Channel {
  const material = 'isMaterial' in target ? (target as unknown as ThreeMaterial) : undefined
  if ('isObject3D' in target) {
    const object = target as unknown as ThreeObject
    if (![object.material].flat().some(own => own?.isShaderMaterial)) return channelOf(ThreeLook.of(object), 'alpha')
    throw unsupported(name, target, 'opacity in its ShaderMaterial', 'Use tween() on a uniform.')
  }
  const channel = material
    ? channelOf(
        sharedState(material, 'fade', () => fadeMaterial(material)),
        'alpha',
      )
    : (findChannel(target, 'alpha') ?? findChannel(target, 'opacity'))
  if (channel) return channel
  throw unsupported(name, target, 'alpha or opacity')
}
