// The part of `../canvas/engine` that Pixi marks as internal, and our classes that extend its internals.
export {
  Batcher,
  colorBitGl,
  compileHighShaderGlProgram,
  generateTextureBatchBitGl,
  getBatchSamplersUniformGroup,
  multiplyHexColors,
  roundPixelsBitGl,
  TexturePool,
  uid,
  updateRenderGroupTransform,
} from 'pixi.js'
export { CullingBoundary } from './CullingBoundary'
export { QuietRenderer, releaseTestContext } from './QuietRenderer'
