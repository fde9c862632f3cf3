import { UniformsLib } from 'three'

/** Whether `RectAreaLightUniformsLib.init` has run, by us or by the app. Running it again would leak its textures. */
export function hasAreaLightTables(): boolean {
  return 'LTC_FLOAT_1' in UniformsLib
}
