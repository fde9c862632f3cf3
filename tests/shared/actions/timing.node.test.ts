import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { nextTick, reactive, ref, watchEffect } from 'vue'
import {
  alphaTo,
  call,
  delay,
  moveBy,
  moveTo,
  repeat,
  rotateBy,
  scaleBy,
  scaleTo,
  sequence,
  spawn,
  tween,
} from 'vue-diorama/actions'
import { scheduler } from '../../../src/sharedExports'
import { cancelAll, closeScope, run, step } from './player'

const thing = () => ({ x: 0, y: 0, scale: 1, rotation: 0, alpha: 1, calls: [] })
const amount = fc.integer({ min: -300, max: 300 }).map(tenths => tenths / 10)
const seconds = fc.integer({ min: 0, max: 40 }).map(hundredths => hundredths / 100)
const options = fc.constantFrom('linear', 'quadIn', 'backOut', 'bounceInOut').map(easing => ({ easing }))
const leaf = (make, value) => fc.tuple(value, seconds, options).map(args => make(...args))
const { action: anyAction } = fc.letrec(tie => ({
  action: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.oneof(
      leaf(moveTo, fc.record({ x: amount })),
      leaf(moveBy, fc.record({ x: amount, y: amount })),
      leaf(rotateBy, amount),
      leaf(scaleTo, fc.constantFrom(0.5, 3)),
      leaf(scaleBy, fc.constantFrom(0.5, 1.5)),
      leaf(alphaTo, fc.constantFrom(0, 0.3)),
      seconds.map(delay),
      fc.nat(99).map(id => call(target => target.calls.push([id, target.x.toFixed(6) * 1 + 0]))),
    ),
    fc.array(tie('action'), { maxLength: 4 }).map(actions => sequence(...actions)),
    fc.array(tie('action'), { maxLength: 3 }).map(actions => spawn(...actions)),
    fc.tuple(tie('action'), fc.nat(3)).map(args => repeat(...args)),
  ),
}))

describe('time', () => {
  test('any action gives the same values and calls at any frame rate', async () => {
    await fc.assert(
      fc.asyncProperty(
        anyAction,
        fc.integer({ min: 1, max: 120 }),
        fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 2, maxLength: 30 }),
        async (action, percent, weights) => {
          const total = (action.duration * percent) / 100 + 0.00123
          const [coarse, fine] = [thing(), thing()]
          run(coarse, action)
          await step(total)
          cancelAll()
          run(fine, action)
          for (const weight of weights) await step((total * weight) / weights.reduce((a, b) => a + b))
          cancelAll()
          expect(fine.calls).toEqual(coarse.calls)
          for (const key of ['x', 'y', 'scale', 'rotation', 'alpha']) expect(fine[key], key).toBeCloseTo(coarse[key], 6)
        },
      ),
      { seed: 7, numRuns: 300 },
    )
  })

  test('runs that overlap, pause and are disturbed do the same whether or not their updates are watched', async () => {
    const event = fc.oneof(anyAction, fc.constantFrom('pause', 'resume', 'cancel', 'nudge', 'wait', 'wait'))
    await fc.assert(
      fc.asyncProperty(fc.array(event, { minLength: 4, maxLength: 20 }), async events => {
        const sides = [
          { target: thing(), runs: [] },
          { target: thing(), runs: [], isWatched: true },
        ]
        for (const [i, event] of events.entries()) {
          for (const { target, runs, isWatched } of sides) {
            if (event === 'nudge') target.x += 3
            else if (typeof event === 'string') runs[i % runs.length]?.[event]?.()
            else runs.push(run(target, event))
            if (isWatched && typeof event !== 'string') runs.at(-1).on('update', () => {})
          }
          await step(0.017, 3)
          for (const key of ['x', 'y', 'scale', 'rotation', 'alpha'])
            expect(sides[0].target[key], key).toBeCloseTo(sides[1].target[key], 6)
          expect(sides[0].runs.map(one => one.progress)).toEqual(
            sides[1].runs.map(one => expect.closeTo(one.progress, 9)),
          )
        }
        cancelAll()
      }),
      { seed: 7, numRuns: 300 },
    )
  })

  test('end values are exact, whatever the easing and the frames', async () => {
    await fc.assert(
      fc.asyncProperty(
        amount,
        amount,
        options,
        fc.integer({ min: 1, max: 25 }),
        async (start, value, eased, frames) => {
          const target = { x: start, y: start }
          const result = run(target, spawn(moveTo({ x: value }, 0.7, eased), moveBy({ y: value }, 0.7, eased)))
          await step(0.7 / frames, frames)
          expect([target.x, target.y, result.state]).toEqual([value, start + value, 'finished'])
        },
      ),
      { seed: 7 },
    )
  })

  test('leftover time carries into the next step', async () => {
    const target = thing()
    run(target, sequence(delay(0.25), moveBy({ x: 8 }, 0.5), moveBy({ y: 8 }, 1)))
    await step(1)
    expect([target.x, target.y]).toEqual([8, 2])
  })

  test('zero durations all happen in one frame, without deep recursion', async () => {
    const target = thing()
    const result = run(
      target,
      sequence(sequence(), spawn(), repeat(moveBy({ x: 1 }, 0), 9000), repeat(moveBy({ x: 1 }, 1), 0), scaleTo(2, 0)),
    )
    await step(0)
    expect([target.x, target.scale, result.progress, await result]).toEqual([9000, 2, 1, { isCancelled: false }])
  })

  test('an endless repeat of nothing runs once a frame, and one of next to nothing does not hang', async () => {
    const counted = vi.fn()
    run({}, repeat(call(counted)))
    run({}, repeat(repeat(sequence())))
    run({}, repeat(delay(1e-15)))
    await step(1 / 60, 3)
    expect(counted).toHaveBeenCalledTimes(3)
  })
})

describe('actions on one property', () => {
  test('By actions add up, exactly, and on top of changes by hand', async () => {
    const target = thing()
    run(target, spawn(moveBy({ x: 100 }, 1, { easing: 'sineOut' }), scaleBy(2, 1)))
    await step(1 / 60, 7)
    run(target, spawn(moveBy({ x: 50, y: 10 }, 1), scaleBy(3, 1)))
    await step(1 / 60, 30)
    target.y += 1000
    await step(1 / 60, 30)
    expect([target.x, target.scale]).toEqual([150, 6])
    expect(target.y).toBeCloseTo(1010, 9)
  })

  test('a later To takes over for good, and a By lies on top of it', async () => {
    const target = thing()
    run(target, moveTo({ x: 100, y: 100 }, 4))
    await step(1)
    run(target, spawn(moveTo({ x: 0 }, 1), moveBy({ x: 7 }, 0.5)))
    await step(0.25, 12)
    expect([target.x, target.y]).toEqual([7, 100])
  })

  test('one action runs on many targets at once, and does not follow its arguments', async () => {
    const goal = { x: 10 }
    const action = repeat(sequence(moveTo(goal, 1), moveBy({ y: 1 }, 1)), 2)
    const [early, late] = [thing(), { ...thing(), x: 20 }]
    goal.x = 99
    run(early, action)
    await step(1)
    run(late, action)
    await step(0.5)
    expect([early.x, early.y, late.x, late.y, action.duration, Object.isFrozen(action)]).toEqual([
      10,
      0.5,
      15,
      0,
      4,
      true,
    ])
  })
})

describe('a run', () => {
  function logged(action) {
    const log = []
    const result = run(thing(), action)
    for (const name of ['start', 'update', 'repeat', 'end', 'cancel'])
      result.on(name, value => log.push(`${name} ${value ?? ''}`.trim()))
    return { log, result }
  }

  test('tells of its start, updates, laps and end', async () => {
    const { log, result } = logged(repeat(delay(1), 2))
    await step(0.5, 5)
    result.cancel()
    expect(log).toEqual(['start', 'update 0.25', 'repeat 1', 'update 0.5', 'update 0.75', 'update 1', 'end'])
  })

  test('resolves when cancelled and says so, however late it is awaited', async () => {
    const { log, result } = logged(delay(1))
    const early = Promise.resolve(result)
    await step(0.5)
    result.cancel()
    result.resume()
    expect([await early, await result, log.at(-1), result.state, scheduler.isRunning]).toEqual([
      { isCancelled: true },
      { isCancelled: true },
      'cancel',
      'cancelled',
      false,
    ])
  })

  test('pauses, resumes and changes speed, and the loop sleeps meanwhile', async () => {
    const target = thing()
    const result = run(target, moveTo({ x: 8 }, 8), { speed: 2, paused: true })
    expect(scheduler.isRunning).toBe(false)
    result.resume()
    await step(1)
    result.speed = 0
    expect([target.x, scheduler.isRunning]).toEqual([2, false])
    await step(1)
    result.speed = 0.5
    await step(2)
    expect([target.x, result.progress, result.elapsed]).toEqual([3, 3 / 8, 3])
    expect(() => {
      result.speed = -1
    }).toThrow(/speed of a run is -1/)
  })

  test.each(['pause', 'cancel'])('stops at the very step that calls %s', async method => {
    const target = thing()
    const result = run(
      target,
      sequence(
        moveBy({ x: 1 }, 1),
        call(() => result[method]()),
        moveBy({ x: 4 }, 4),
      ),
    )
    await step(3)
    expect(target.x).toBe(1)
    result.resume()
    await step(1)
    expect(target.x).toBe(method === 'pause' ? 2 : 1)
  })

  test('is cancelled by target or with its scope, and none starts after that', async () => {
    const [first, second] = [thing(), thing()]
    const runs = [run(first, delay(1)), run(second, delay(1)), run(ref(null), delay(1))]
    cancelAll(first)
    expect(runs.map(result => result.state)).toEqual(['cancelled', 'running', 'running'])
    cancelAll(new Event('click'))
    expect(runs[1].state).toBe('cancelled')
    runs[1] = run(second, delay(1))
    closeScope()
    expect(await Promise.all([...runs, run(first, delay(1))])).toEqual(Array(4).fill({ isCancelled: true }))
  })

  test('waits for an empty ref, with the loop asleep', async () => {
    const target = ref(null)
    run(target, moveTo({ x: 4 }, 1))
    expect(scheduler.isRunning).toBe(false)
    target.value = thing()
    await nextTick()
    await step(0.5)
    expect(target.value.x).toBe(2)
  })

  test('does not make the effect that starts it depend on its target', async () => {
    const state = reactive({ x: 0 })
    const effect = vi.fn(() => run(state, tween({ x: 1 }, 1)))
    const stop = watchEffect(effect)
    await step(0.25, 2)
    stop()
    expect([effect.mock.calls.length, state.x]).toEqual([1, 0.5])
  })
})
