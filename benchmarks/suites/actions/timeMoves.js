import { Container } from 'pixi.js'
import { Object3D } from 'three'
import { median } from '../../page/median.js'

/**
 * Makes a page of `begin(objects, goalOf, seconds)`, which starts a linear move of each object and returns a function
 * that runs one frame of 1/60 s. Nothing is drawn, so the time is that of the animation alone.
 */
export const timeMoves =
  begin =>
  async ({ count, frames, engine }) => {
    const objects = Array.from({ length: count }, () => (engine === 'Pixi' ? new Container() : new Object3D()))
    const goalOf = i => ({ x: i + 1, y: 100 })
    const began = performance.now()
    const step = begin(objects, goalOf, (2 * frames) / 60)
    await step()
    const start = performance.now() - began

    const samples = []
    for (let i = 0; i < frames; i++) {
      const from = performance.now()
      await step()
      samples.push(performance.now() - from)
    }
    const share = (frames + 1) / (2 * frames)
    if (
      !objects.every(
        ({ position }, i) => Math.abs(position.x / goalOf(i).x - share) + Math.abs(position.y / 100 - share) < 1e-3,
      )
    )
      throw new Error('the objects are not where they should be')
    return { start, frame: median(samples) }
  }
