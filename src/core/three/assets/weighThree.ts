import type { BufferGeometry, Texture } from 'three'
import { forEachResource } from '../../shared/resources/forEachResource'

interface Picture {
  width?: number
  height?: number
  data?: ArrayBufferView
}

/** Estimates the bytes of vertex and image data in a three value. */
export function weighThree(value: unknown): number {
  const parts = new Map<object, number>()
  forEachResource(value, resource => {
    const geometry = resource as BufferGeometry
    const texture = resource as Texture
    if (geometry.isBufferGeometry) {
      const attributes = [
        geometry.index ?? [],
        Object.values(geometry.attributes),
        ...Object.values(geometry.morphAttributes),
      ].flat()
      for (const { array } of attributes) parts.set(array, array.byteLength)
    } else if (texture.isTexture) {
      for (const picture of [texture.mipmaps?.length ? texture.mipmaps : (texture.image ?? [])].flat() as Picture[]) {
        parts.set(picture, picture.data?.byteLength ?? (picture.width ?? 0) * (picture.height ?? 0) * 4)
      }
    }
  })
  return [...parts.values()].reduce((sum, bytes) => sum + bytes, 0)
}
