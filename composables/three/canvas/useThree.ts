import { useStageContext, type UseThreeReturn } from './StageContext'

/** The scene, camera, renderer and actions of the canvas that this component is in, or of the first one below it. */
export function useThree(): UseThreeReturn {
  return useStageContext('useThree').three
}
