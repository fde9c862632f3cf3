import type { WebGLRenderer } from 'three'
import { onScopeDispose, type Ref, shallowRef } from 'vue'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { useStageContext } from '../canvas/StageContext'

/** Milliseconds between updates while the canvas draws. One after its last draw sets `fps` to 0. */
const INTERVAL = 500

/** What `useStats` returns. On a shared surface, `geometries` and `textures` count those of all that share it. */
export interface UseStatsReturn {
  /** Draws a second; 0 while the canvas sleeps. */
  fps: Readonly<Ref<number>>
  /** The mean CPU time of a draw with its render phases, in seconds. */
  frameTime: Readonly<Ref<number>>
  /** Of the last draw, shadows and effects included. */
  drawCalls: Readonly<Ref<number>>
  /** Of the last draw. */
  triangles: Readonly<Ref<number>>
  /** On the GPU. */
  geometries: Readonly<Ref<number>>
  /** On the GPU. */
  textures: Readonly<Ref<number>>
}

/** Figures of the canvas's draws, twice a second. It causes none, and has no timer while the canvas sleeps. */
export function useStats(): UseStatsReturn {
  const { stage } = useStageContext('useStats')
  const stats = {
    fps: shallowRef(0),
    frameTime: shallowRef(0),
    drawCalls: shallowRef(0),
    triangles: shallowRef(0),
    geometries: shallowRef(0),
    textures: shallowRef(0),
  }
  const last = { drawCalls: 0, triangles: 0, geometries: 0, textures: 0 }
  const disposables = new DisposableScope()
  const infoOf = (): WebGLRenderer['info'] | undefined => stage.surface?.renderer.info
  let timer: ReturnType<typeof setTimeout> | undefined
  let [since, began, busy, draws, autoReset] = [0, 0, 0, 0, false]

  function publish(): void {
    for (const key of Object.keys(last) as (keyof typeof last)[]) stats[key].value = last[key]
    if (draws) stats.frameTime.value = busy / draws / 1000
  }

  function restart(): void {
    ;[since, busy, draws] = [performance.now(), 0, 0]
    timer = setTimeout(() => {
      // A lone draw is no rate, unless more are coming.
      stats.fps.value = draws > 1 || stage.loop.isRunning ? Math.round((draws * 1000) / (performance.now() - since)) : 0
      timer = undefined
      if (!draws) return
      publish()
      restart()
    }, INTERVAL)
  }

  disposables.defer(
    stage.events.on('before-render', () => {
      const info = infoOf()
      began = performance.now()
      // three would start counting anew with each pass.
      if (info?.autoReset) [autoReset, info.autoReset] = [true, false]
      info?.reset()
    }),
  )
  disposables.defer(
    stage.events.on('after-render', () => {
      const info = infoOf()
      if (info) {
        last.drawCalls = (info.render as { drawCalls?: number }).drawCalls ?? info.render.calls
        last.triangles = info.render.triangles
        last.geometries = info.memory.geometries
        last.textures = info.memory.textures
        if (autoReset) info.autoReset = true
        autoReset = false
      }
      busy += performance.now() - began
      draws++
      if (timer !== undefined) return
      publish()
      restart()
    }),
  )
  disposables.defer(() => clearTimeout(timer))
  onScopeDispose(() => disposables.dispose())
  stage.invalidate()
  return stats
}
