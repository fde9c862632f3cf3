import { moveTo, useActions } from 'vue-diorama/actions'
import { createManualTimeSource, scheduler } from 'vue-diorama/pixi'
import { timeMoves } from './timeMoves.js'

export default timeMoves((objects, goalOf, seconds) => {
  const clock = createManualTimeSource()
  scheduler.setTimeSource(clock)
  const { run } = useActions()
  objects.forEach((object, i) => run(object, moveTo(goalOf(i), seconds)))
  return () => clock.step()
})
