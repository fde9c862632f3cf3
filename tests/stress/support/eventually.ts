import { frame } from '../../support/harness'

/** Counted in turns, as on a busy machine one frame can take minutes. */
const MAX_TURNS = 10_000

/** Lets other tasks run, without the 4 ms that a nested timer waits. */
export const nextTask = () => scheduler.postTask(() => {}, { priority: 'background' })

/**
 * Runs frames, or another step, until something is true. It is `until` for thousands of waits, and for frames that take
 * seconds.
 */
export async function eventually(check, step = frame) {
  for (let turn = 0; await step().then(() => !check()); turn++) {
    if (turn > MAX_TURNS) throw new Error(`Never true: ${check}`)
    await (turn < 5 ? nextTask() : new Promise(resolve => setTimeout(resolve, 5)))
  }
}
