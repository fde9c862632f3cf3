import type { Pass } from 'three/addons/postprocessing/Pass.js'
import type { ShaderObject } from '../shaders/ScreenShader'
import type { UniformValues } from '../shaders/UniformTable'

/** A shader or a pass, with a name and settings. */
export interface PassOptions {
  /** The key for `getPass` and `setUniform`. @default the shader's name */
  name?: string
  /** The shader to make a pass of. */
  shader?: ShaderObject
  /** A pass of yours. It is not disposed. */
  pass?: Pass
  /** Values for its uniforms. On a pass they also reach properties, such as a bloom's `strength`. */
  uniforms?: UniformValues
  /** @default true */
  enabled?: boolean
  /** Whether it keeps the canvas drawing. @default whether it has a `time` uniform that you do not set */
  animated?: boolean
}

/** One of a composer's `passes`. `false` and `null` are skipped. */
export type PassEntry = ShaderObject | Pass | PassOptions | false | null | undefined
