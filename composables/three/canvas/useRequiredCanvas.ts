import { inject } from 'vue'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { SceneNode } from '../../../src/core/three/objects/SceneNode'
import { provideReporter, type Reporter } from '../../shared/errors/reporting'
import { sceneNodeKind } from '../objects/sceneNodeKind'
import { type StageContext, useStageContext } from './StageContext'

export interface RequiredCanvas {
  context: StageContext
  /** The nearest scene component above, or the canvas's root. */
  parent: SceneNode | undefined
  report: Reporter
}

/** The start of a component that has an `error` event and makes sense only inside a canvas, and says so elsewhere. */
export function useRequiredCanvas(name: string): RequiredCanvas {
  const report = provideReporter()
  const parent = inject(sceneNodeKind.key, undefined)?.node
  if (!parent) report(new DioramaError('no-canvas', `<${name}> is not inside a canvas. Put it in a <ThreeCanvas>.`))
  return { context: useStageContext(name), parent, report }
}
