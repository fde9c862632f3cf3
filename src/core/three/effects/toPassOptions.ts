import type { Pass } from 'three/addons/postprocessing/Pass.js'
import { DioramaError } from '../../shared/errors/DioramaError'
import { invalidValueError } from '../../shared/errors/validation'
import type { ShaderObject } from '../shaders/ScreenShader'
import type { PassOptions } from './PassEntry'

const isPass = (value: unknown): value is Pass => typeof (value as Pass | undefined)?.render === 'function'
const isShader = (value: unknown): value is ShaderObject =>
  typeof (value as ShaderObject | undefined)?.fragmentShader === 'string'

/** Any form of a pass as the long one. */
export function toPassOptions(entry: unknown, label: string): PassOptions {
  const { enabled, animated } = entry as PassOptions
  const options: PassOptions = isPass(entry)
    ? { pass: entry }
    : isShader(entry)
      ? { shader: entry, enabled, animated }
      : (entry as PassOptions)
  const { shader, pass } = options
  if (shader ? pass || !isShader(shader) : !isPass(pass)) {
    throw invalidValueError(
      label,
      entry,
      'a shader object with a fragmentShader, a Pass made with "new", or { name, uniforms, enabled } with either "shader" or "pass"',
    )
  }
  if (pass && !pass.isPass && 'initialize' in pass) {
    throw new DioramaError(
      'invalid-prop',
      `${label} is a pass of the "postprocessing" package, which needs its own composer. Drive that from useRenderLoop's "render" phase.`,
    )
  }
  return { ...options, name: options.name ?? shader?.name }
}
