import { toDioramaError } from '../../shared/errors/toDioramaError'
import type { Stage } from '../canvas/Stage'
import type { Picking, pickingOf } from './Picking'

const EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointerleave', 'click', 'dblclick']

let load: typeof pickingOf | undefined
const waiting = new WeakMap<Stage, ((picking: Picking) => void)[]>()

async function fetchFor(stage: Stage, uses: ((picking: Picking) => void)[]): Promise<void> {
  const early: Event[] = []
  const recording = new AbortController()
  for (const type of EVENTS)
    stage.surface?.canvas.addEventListener(type, event => early.push(event), { signal: recording.signal })
  try {
    const picking = (load = (await import('./lazyPicking')).pickingOf)(stage)
    const hasMissed = !picking.input.isListening
    for (const use of uses) use(picking)
    if (hasMissed && picking.input.isListening) early.forEach(picking.input.onEvent)
  } catch (cause) {
    stage.events.emit(
      'error',
      toDioramaError(
        cause,
        'network-error',
        'The code for pointer events did not load',
        'Check the connection, and reload the page.',
      ),
    )
  } finally {
    recording.abort()
    waiting.delete(stage)
  }
}

/**
 * Calls back with a stage's picking. Any scene component may get a listener, yet an app that has none should not
 * download the code: it loads with the first, and what the pointer does meanwhile is replayed.
 */
export function withPicking(stage: Stage, use: (picking: Picking) => void): void {
  const picking = stage.picking ?? load?.(stage)
  if (picking) return use(picking)
  if (waiting.get(stage)?.push(use)) return
  waiting.set(stage, [use])
  void fetchFor(stage, waiting.get(stage)!)
}
