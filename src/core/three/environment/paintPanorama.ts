import {
  DataTexture,
  DataUtils,
  EquirectangularReflectionMapping,
  HalfFloatType,
  LinearFilter,
  LinearSRGBColorSpace,
  RGBAFormat,
  Vector3,
} from 'three'

/** Writes the linear light that comes from a direction into `light`, as (r, g, b). */
export type Painter = (direction: Vector3, light: Vector3) => void

/**
 * Makes a high-range panorama on the CPU. Unlike one that is rendered, it outlives a context and suits any renderer.
 */
export function paintPanorama(width: number, paint: Painter): DataTexture {
  const height = width / 2
  const data = new Uint16Array(width * height * 4).fill(DataUtils.toHalfFloat(1))
  const direction = new Vector3()
  const light = new Vector3()
  const around = Array.from({ length: width }, (_, x) => ((x + 0.5) / width - 0.5) * 2 * Math.PI)
  const cosines = around.map(Math.cos)
  const sines = around.map(Math.sin)
  for (let y = 0, at = 0; y < height; y++) {
    const up = Math.sin(((y + 0.5) / height - 0.5) * Math.PI)
    const out = Math.sqrt(1 - up * up)
    for (let x = 0; x < width; x++, at += 4) {
      paint(direction.set(cosines[x]! * out, up, sines[x]! * out), light)
      data[at] = DataUtils.toHalfFloat(light.x)
      data[at + 1] = DataUtils.toHalfFloat(light.y)
      data[at + 2] = DataUtils.toHalfFloat(light.z)
    }
  }
  const texture = new DataTexture(data, width, height, RGBAFormat, HalfFloatType, EquirectangularReflectionMapping)
  texture.minFilter = texture.magFilter = LinearFilter
  texture.colorSpace = LinearSRGBColorSpace
  texture.needsUpdate = true
  return texture
}
