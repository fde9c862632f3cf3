export * from './pixiExports'
export { DioramaPixi, type DioramaPixiComponents } from './DioramaPixi'
