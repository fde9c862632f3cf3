import { pixiScope, type UsePixiReturn } from './PixiContext'

/**
 * The scene, renderer and actions of the `PixiCanvas`, `PixiLayer` or `PixiTexture` that this component is in, or of
 * the first one below it.
 */
export function usePixi(): UsePixiReturn {
  return pixiScope.use('usePixi').state
}
