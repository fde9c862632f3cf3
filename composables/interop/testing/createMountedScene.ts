import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { invalidValueError, expectNumber, expectOneOf } from '../../../src/core/shared/errors/validation'
import { unknownName } from '../../../src/core/shared/errors/unknownName'
import { type PointerPlace, TestPointer, TRIGGER_TYPES } from '../../../src/core/shared/testing/TestPointer'
import {
  type CanvasPoint,
  flatten,
  gridOver,
  isWithin,
  type SceneObject,
  type TestStage,
} from '../../../src/core/shared/testing/TestStage'
import { toGraph } from '../../../src/core/shared/testing/toGraph'
import type { ThreeTestStage } from '../../../src/core/three/testing/ThreeTestStage'
import { frameLoop } from '../../shared/loop/frameLoop'
import type { MountedScene } from './MountedScene'
import type { TestSession } from './TestSession'

const FRAMES_PER_SECOND = 60

interface Found {
  object: SceneObject
  stage: TestStage
}

/** Gives a test its view of a session's scenes. */
export function createMountedScene<Wrapper>(session: TestSession, wrapper: Wrapper): MountedScene<Wrapper> {
  const { stages, clock } = session
  let isMounted = true
  session.disposables.defer(() => {
    isMounted = false
  })

  const pointer = new TestPointer(() => {
    // The library handles a move in the next frame. This runs that one task, so that the app's callbacks get no frame.
    for (const task of frameLoop.allTasks) {
      if (task.options.isInternal && task.name === 'pointer' && task.isRunnable) task.advance(0, 0)
    }
    return session.draw()
  })

  function expectMounted(): void {
    if (isMounted) return
    throw new DioramaError(
      'no-canvas',
      'This scene has been unmounted, perhaps by a later mountScene. ' + 'Mount one at a time, and await each step.',
    )
  }

  function firstStage(kind: string, isWanted: (stage: TestStage) => unknown): TestStage {
    expectMounted()
    const stage = stages.find(isWanted)
    if (stage) return stage
    throw new DioramaError('no-canvas', `The component shows no ${kind}. If one appears later, await step() first.`)
  }

  function listObjects(): Found[] {
    expectMounted()
    return stages.flatMap(stage => (stage.root ? flatten(stage.root) : []).map(object => ({ object, stage })))
  }

  function locate(target: string | object): Found {
    firstStage('canvas', stage => stage.root)
    if (typeof target === 'string') {
      const all = listObjects()
      const found = all.find(({ object, stage }) => stage.namesOf(object).includes(target))
      if (found) return found
      throw unknownName(
        'object in the scene',
        target,
        all.flatMap(({ object, stage }) => stage.namesOf(object)),
      )
    }
    const stage = stages.find(({ root }) => isWithin(target as SceneObject, root))
    if (stage) return { object: target as SceneObject, stage }
    throw invalidValueError('The target', target, 'a name, or an object that is in the scene', 'invalid-option')
  }

  function findEmptyPoint(canvas: HTMLCanvasElement): CanvasPoint {
    const layers = stages.filter(stage => stage.canvas === canvas)
    const points = gridOver(0, 0, canvas.clientWidth, canvas.clientHeight).reverse()
    // On a canvas that is full, a corner is most likely to show only a backdrop.
    return points.find(point => !layers.some(layer => layer.isHit(point))) ?? points[0]!
  }

  function aim(target: string | object | null, instanceId: number | undefined): PointerPlace {
    for (const stage of stages) stage.release?.()
    if (target === null || (typeof target === 'object' && !('children' in target))) {
      const last = pointer.place?.canvas
      const canvas = last?.isConnected ? last : firstStage('canvas', stage => stage.canvas).canvas!
      const point = (target as CanvasPoint | null) ?? findEmptyPoint(canvas)
      const [x, y] = (['x', 'y'] as const).map(axis =>
        expectNumber(`The target's ${axis}`, point[axis], -Infinity, Infinity, 'invalid-option'),
      )
      return { canvas, x: x!, y: y! }
    }
    const { object, stage } = locate(target)
    if (stage.canvas) return { ...stage.aim(object, instanceId), canvas: stage.canvas, object, instanceId }
    throw new DioramaError(
      'invalid-option',
      'The target is in a PixiTexture or a CompositeSprite, so it has no place ' +
        'of its own on the canvas. Give a point, as in { x: 400, y: 300 }.',
    )
  }

  const first3D = (): ThreeTestStage => firstStage('3D canvas', stage => 'camera' in stage) as ThreeTestStage

  return {
    wrapper,
    get scene() {
      return first3D().root
    },
    get camera() {
      return first3D().camera
    },
    get isSleeping() {
      return !frameLoop.isRunning
    },
    find: <T>(name: string) => locate(name).object as T,
    findAll<T>(match: string | ((object: T) => unknown)) {
      const isMatch = ({ object, stage }: Found): unknown =>
        typeof match === 'string' ? stage.namesOf(object).includes(match) : match(object as T)
      return listObjects()
        .filter(isMatch)
        .map(({ object }) => object as T)
    },
    graph(target) {
      const { object, stage } = locate(target ?? firstStage('canvas', ({ root }) => root).root!)
      return toGraph(object, stage)
    },
    async step(seconds = 1 / FRAMES_PER_SECOND, frames) {
      expectMounted()
      expectNumber('seconds', seconds, 0, Infinity, 'invalid-option')
      const count = frames ?? Math.max(1, Math.round(seconds * FRAMES_PER_SECOND))
      expectNumber('frames', count, 0, Infinity, 'invalid-option')
      await session.settle()
      for (let frame = 0; frame < count; frame++) {
        await clock.step(frames === undefined ? seconds / count : seconds)
        if (session.isBusy) await session.settle()
      }
      await session.settle()
    },
    async trigger(target, type, { instanceId, ...options } = {}) {
      expectMounted()
      expectOneOf('The event', type, TRIGGER_TYPES, 'invalid-option')
      await session.draw()
      await pointer.perform(type, aim(target, instanceId), options)
    },
    unmount() {
      session.dispose()
      session.throwFirstError()
    },
  }
}
