import { Scene } from 'three'
import { computed, getCurrentInstance, provide, type SetupContext } from 'vue'
import { isSuspendedKey } from '../../../composables/shared/lifecycle/suspendedScope'
import { useStageContext } from '../../../composables/three/canvas/StageContext'
import { defineThree, type ThreeComponent } from '../objects/defineThree'

const base = /* @__PURE__ */ defineThree(Scene, { name: 'ThreeScene' }) as unknown as {
  setup: (props: unknown, context: SetupContext) => unknown
}

/**
 * A scene that the canvas's `scene` prop can name. While another is active it keeps its state, and its frame callbacks
 * rest.
 */
export const ThreeScene = {
  name: 'ThreeScene',
  inheritAttrs: false,
  setup(props: unknown, context: SetupContext): unknown {
    const render = base.setup(props, context)
    const object = getCurrentInstance()!.exposed?.object
    const { scene } = useStageContext('ThreeScene').three
    provide(
      isSuspendedKey,
      computed(() => scene.value !== object?.value),
    )
    return render
  },
} as unknown as ThreeComponent<typeof Scene>
