import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createManualTimeSource } from '../../../src/core/shared/loop/createManualTimeSource'
import { FrameLoop } from '../../../src/core/shared/loop/FrameLoop'
import { FrameTarget } from '../../../src/core/shared/loop/FrameTarget'

function setUp() {
  const loop = new FrameLoop(() => Promise.resolve())
  const clock = createManualTimeSource()
  loop.setTimeSource(clock)
  const log = []
  function addCanvas() {
    const target = new FrameTarget({ begin: () => true, paint: isReplaced => isReplaced || log.push('draw'), end() {} })
    target.isLive = true
    loop.addTarget(target)
    return target
  }
  return { loop, clock, log, addCanvas }
}

describe('order', () => {
  test('runs the phases in order, and lower priorities first', async () => {
    const { loop, clock, log, addCanvas } = setUp()
    const targets = [addCanvas()]
    for (const phase of ['afterRender', 'beforeRender', 'update', 'fixed']) {
      for (const priority of [1, -1]) loop.add(() => log.push(`${phase} ${priority}`), { phase, priority, targets })
    }
    await clock.step()
    expect(log).toEqual([
      'fixed -1',
      'fixed 1',
      'update -1',
      'update 1',
      'beforeRender -1',
      'beforeRender 1',
      'draw',
      'afterRender -1',
      'afterRender 1',
    ])
  })

  test('a render task replaces the draw until it is paused', async () => {
    const { loop, clock, log, addCanvas } = setUp()
    const canvas = addCanvas()
    canvas.mode = 'always'
    const task = loop.add(() => log.push('mine'), { phase: 'render', targets: [canvas] })
    await clock.step()
    task.pause()
    await clock.step()
    expect(log).toEqual(['mine', 'draw'])
  })

  test('a task that is removed during a frame does not run, and one that is added waits for the next', async () => {
    const { loop, clock, log } = setUp()
    const first = loop.add(() => {
      first.remove()
      second.remove()
      loop.add(() => log.push('added'))
    })
    const second = loop.add(() => log.push('second'))
    loop.add(() => log.push('third'))
    await clock.step(1 / 60, 2)
    expect(log).toEqual(['third', 'third', 'added'])
  })
})

describe('sleeping', () => {
  test('only fixed and update tasks wake it, and it says when it starts and stops', async () => {
    const { loop, clock, log } = setUp()
    loop.on('start', () => log.push('start'))
    const off = loop.on('stop', () => log.push('stop'))
    for (const phase of ['beforeRender', 'render', 'afterRender']) loop.add(() => {}, { phase })
    loop.add(() => {}, { immediate: false })
    expect(loop.isRunning).toBe(false)
    const task = loop.add(() => {}, { phase: 'fixed' })
    await clock.step(1 / 60, 3)
    task.pause()
    off()
    task.resume()
    task.remove()
    task.resume()
    expect(log).toEqual(['start', 'stop', 'start'])
    expect(loop.isRunning).toBe(false)
  })

  test('tasks are paused, resumed and removed by name, or all at once', async () => {
    const { loop, clock, log } = setUp()
    for (const name of ['a', 'b', 'b']) loop.add(() => log.push(name), { name })
    const run = () => clock.step().then(() => log.splice(0).join(''))
    loop.pause('b')
    expect(await run()).toBe('a')
    loop.pause()
    loop.resume('b')
    expect(await run()).toBe('bb')
    loop.resume()
    expect([loop.remove('b'), loop.remove('b'), await run()]).toEqual([true, false, 'a'])
    expect(() => loop.pause('c')).toThrow(
      expect.objectContaining({ code: 'unknown-name', message: expect.stringContaining('"a"') }),
    )
    loop.clear()
    expect([loop.tasks, loop.isRunning]).toEqual([[], false])
  })

  test('a throwing task is reported once and paused, and the others go on', async () => {
    const { loop, clock, log } = setUp()
    const onError = vi.fn()
    const cause = new Error('boom')
    const task = loop.add(
      () => {
        throw cause
      },
      { name: 'physics', phase: 'fixed', onError },
    )
    loop.add(() => log.push('other'))
    await clock.step(0.05, 3)
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ code: 'task-failed', cause, message: expect.stringContaining('"physics"') })],
    ])
    expect([task.isActive, log.length]).toEqual([false, 3])
  })

  test.each([{ phase: 'late' }, { fps: -1 }, { fps: NaN }, { priority: 'high' }])('refuses %o', options => {
    expect(() => setUp().loop.add(() => {}, options)).toThrow(expect.objectContaining({ code: 'invalid-option' }))
  })
})

describe('time', () => {
  test('delta is clamped after a hidden tab, and a pause does not count', async () => {
    const { loop, clock, log } = setUp()
    const task = loop.add(({ delta, elapsed }) => log.push([delta.toFixed(3), elapsed.toFixed(3)]))
    await clock.step(60)
    task.pause()
    await clock.step(60)
    task.resume()
    await clock.step(0.02)
    expect(log).toEqual([
      ['0.100', '0.100'],
      ['0.020', '0.120'],
    ])
  })

  test('fixed steps and alpha add up to the time that passed, at any frame rate', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 1, maxLength: 60 }), async frames => {
        const { loop, clock } = setUp()
        let stepped = 0
        let share
        loop.add(
          ({ delta }) => {
            stepped += delta
          },
          { phase: 'fixed' },
        )
        loop.add(({ alpha }) => {
          share = alpha
        })
        for (const milliseconds of frames) await clock.step(milliseconds / 1000)
        expect(share >= 0 && share < 1).toBe(true)
        expect(stepped + share / 60).toBeCloseTo(frames.reduce((a, b) => a + b) / 1000, 6)
      }),
      { seed: 1, numRuns: 60 },
    )
  })

  test('catching up is capped, and fixed tasks take turns', async () => {
    const { loop, clock, log } = setUp()
    Object.assign(loop, { fixedStep: 0.001, maxFixedSteps: 3 })
    for (const name of 'ab') loop.add(() => log.push(name), { phase: 'fixed' })
    await clock.step(0.1)
    expect(log.join('')).toBe('ababab')
    await clock.step(0.001)
    expect(log.join('')).toBe('abababab')
  })

  test('fps caps hold on any display, with jitter, for tasks and for canvases', async () => {
    const display = fc.constantFrom(60, 75, 120, 144)
    await fc.assert(
      fc.asyncProperty(display, fc.constantFrom(2, 24, 30, 50, 60, 90), fc.nat(), async (hertz, fps, seed) => {
        const { loop, clock, log, addCanvas } = setUp()
        const canvas = addCanvas()
        canvas.clock.gate.fps = fps
        let runs = 0
        let elapsed
        loop.add(() => runs++, { fps })
        loop.add(
          times => {
            elapsed = times.elapsed
          },
          { targets: [canvas] },
        )
        const jitter = i => Math.sin(seed + i * 7) * 0.0005
        for (let i = 0; i < hertz * 4; i++) await clock.step(1 / hertz + jitter(i + 1) - jitter(i))
        for (const count of [runs, log.length])
          expect(Math.abs(count - Math.min(fps, hertz) * 4)).toBeLessThanOrEqual(1)
        expect(Math.abs(4 - elapsed)).toBeLessThan(1 / fps + 0.01)
      }),
      { seed: 2, numRuns: 40 },
    )
  })

  test('a ticker that does not wait, and counts from elsewhere, can take over', () => {
    const { loop, log, addCanvas } = setUp()
    loop.add(({ delta }) => log.push(delta.toFixed(2)), { targets: [addCanvas()] })
    let tick
    loop.setTimeSource({
      subscribe(onFrame) {
        tick = onFrame
        return () => {}
      },
    })
    for (const time of [500, 500.02, 500.05]) tick(time)
    expect(log).toEqual(['0.00', 'draw', '0.02', 'draw', '0.03'])
  })
})
