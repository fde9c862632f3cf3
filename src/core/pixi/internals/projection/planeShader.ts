import type { Shader } from 'pixi.js'
import { pixi } from '../../canvas/loadPixi'

/**
 * Pixi's shaders set w to 1. With the real one, the GPU corrects textures for perspective and clips at near and far.
 */
const depthBit = {
  name: 'depth-bit',
  vertex: {
    header: 'in vec2 aDepth;',
    end: `
      gl_Position = vec4((modelViewProjectionMatrix * vec3(position, aDepth.y)).xy, aDepth);
      if (aTextureIdAndRound.x == 1. && aDepth.y == 1.) gl_Position.xy = roundPixels(gl_Position.xy, uResolution);
    `,
  },
}

const shaders = new Map<number, Shader>()

/** Pixi's batch shader, for vertices that have a depth. */
export function planeShader(maxTextures: number): Shader {
  if (!shaders.has(maxTextures)) {
    const bits = [pixi.colorBitGl, pixi.generateTextureBatchBitGl(maxTextures), pixi.roundPixelsBitGl, depthBit]
    const glProgram = pixi.compileHighShaderGlProgram({ name: 'plane-batch', bits })
    shaders.set(
      maxTextures,
      new pixi.Shader({ glProgram, resources: { batchSamplers: pixi.getBatchSamplersUniformGroup(maxTextures) } }),
    )
  }
  return shaders.get(maxTextures)!
}
