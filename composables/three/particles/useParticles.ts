import { watch } from 'vue'
import { ParticleEmitter } from '../../../src/core/three/particles/ParticleEmitter'
import type { ParticleOptions } from '../../../src/core/three/particles/ParticleOptions'
import { useStageTask } from '../canvas/useStageTask'
import { type OwnObject, useOwnObject } from '../objects/useOwnObject'

/** The own props of `Particles`. */
export interface ParticlesProps extends ParticleOptions {
  /** Off, no more are born and those in flight live on. @default true */
  emitting?: boolean
  /** Holds them all still, which lets the canvas sleep. @default false */
  paused?: boolean
  /** Starts as if it had been running for a while. @default false */
  prewarm?: boolean
}

export interface UseParticlesReturn extends OwnObject<ParticleEmitter> {
  burst: (count: number) => void
  clear: () => void
}

/** Everything behind `<Particles>`. `onDone` is called when the last has died and no more are coming. */
export function useParticles(props: ParticlesProps, onDone: () => void): UseParticlesReturn {
  const own = useOwnObject('Particles', new ParticleEmitter())
  const { object, context } = own
  const isBusy = (): boolean => object.liveCount > 0 || (!!props.emitting && object.rate > 0)

  const task = useStageTask(
    context,
    ({ delta }) => {
      object.advance(delta, !!props.emitting)
      if (isBusy()) return
      task.pause()
      onDone()
    },
    { name: 'particles', immediate: false },
  )

  function sync(): void {
    if (isBusy() && !props.paused) task.resume()
    else task.pause()
    context.stage.invalidate()
  }

  own.follow(
    () => ({ ...props }),
    options => {
      object.configure(options)
      sync()
    },
  )
  watch(() => [props.emitting, props.paused], sync)
  if (props.prewarm && props.emitting) object.prewarm()

  return {
    ...own,
    burst(count) {
      object.burst(count)
      sync()
    },
    clear() {
      object.removeParticles()
      sync()
    },
  }
}
