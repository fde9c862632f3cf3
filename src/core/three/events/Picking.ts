import type { Stage } from '../canvas/Stage'
import { ObjectEvents } from './ObjectEvents'
import { PointerInput } from './PointerInput'

/** A stage's pointer input, and the events that it makes on objects. */
export interface Picking {
  readonly input: PointerInput
  readonly objectEvents: ObjectEvents
}

/** A stage's picking, made on first use. */
export function pickingOf(stage: Stage): Picking {
  if (stage.picking) return stage.picking
  const input = new PointerInput(stage, stage.loop)
  return (stage.picking = { input, objectEvents: new ObjectEvents(stage, input) })
}
