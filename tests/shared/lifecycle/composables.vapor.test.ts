// What is special about a Vapor component: it has no instance, so the composables must manage without one.
import { describe, expect, test, vi } from 'vitest'
import { createApp, effectScope, onErrorCaptured, onMounted } from 'vue'
import { useGLTF, useRaycaster, useRenderLoop, useThree } from 'vue-diorama'
import { mouse } from '../../support/input'
import { vaporComponent } from '../../support/mountVaporTemplate'
import { showScene as showPixiScene } from '../../support/pixi'
import { frame, settle, show, showScene, square, until } from '../../support/three'

const withSetup = setup => ({ components: { Child: vaporComponent('<i />', setup) } })

describe('in a Vapor component', () => {
  test('useThree finds the canvas from inside it and from above it', async () => {
    const found = {}
    const view = await showScene('<Child />', {
      ...withSetup(() => void (found.inside = useThree())),
      setup: () => void (found.above = useThree()),
    })
    expect(found.inside.scene.value).toBe(view.refs.three.scene)
    expect(found.above.scene.value).toBe(view.refs.three.scene)
  })

  test('a render loop draws its canvas, rests in a KeepAlive and ends with its component', async () => {
    const [tick, onRender] = [vi.fn(), vi.fn()]
    const view = await showScene('<template v-if="exists"><KeepAlive><Child v-if="isOn" /></KeepAlive></template>', {
      ...withSetup(() => void useRenderLoop(tick)),
      canvas: '@after-render="onRender"',
      state: { exists: true, isOn: true, onRender },
    })
    onRender.mockClear()
    await frame(3)
    expect(onRender).toHaveBeenCalledTimes(3)

    await view.set({ isOn: false })
    await settle(2)
    await view.set({ isOn: true })
    tick.mockClear()
    await frame(2)
    expect(tick).toHaveBeenCalledTimes(2)

    await view.set({ exists: false })
    await settle(2)
  })

  test('a render loop that is started after the mount runs', async () => {
    const tick = vi.fn()
    await showScene(
      '<Child />',
      withSetup(() => void onMounted(() => useRenderLoop(tick))),
    )
    await frame()
    expect(tick).toHaveBeenCalled()
  })

  test("an error goes to the canvas's listener", async () => {
    const onError = vi.fn()
    await showScene('<Child />', {
      ...withSetup(() => void useGLTF('/missing.glb')),
      canvas: '@error="onError"',
      state: { onError },
    })
    await until(() => onError.mock.calls.length)
    expect(onError.mock.calls).toMatchObject([[{ name: 'DioramaError' }]])
  })

  test("an error that has no listener goes to onErrorCaptured and then to the app's handler", async () => {
    const captured = vi.fn()
    const view = await show('<Child />', {
      ...withSetup(() => void useGLTF('/missing.glb')),
      setup: () => void onErrorCaptured(captured),
    })
    await until(() => view.errors.length)
    expect(captured).toHaveBeenCalledOnce()
    expect(view.takeErrors()).toMatchObject([{ name: 'DioramaError' }])
  })

  test("what a pointer hook throws goes to the app's handler", async () => {
    const error = new Error('In the hook')
    const view = await showScene(
      `${square()}<Child />`,
      withSetup(() => void useRaycaster().onClick(() => Promise.reject(error))),
    )
    await mouse.click(32, 32)
    expect(view.takeErrors()).toEqual([error])
  })

  test('the style of a PixiText is followed', async () => {
    const view = await showPixiScene('<PixiText ref="text" text="M" :style="{ fontSize }" />', {
      state: { fontSize: 20 },
    })
    await view.set({ fontSize: 40 })
    expect(view.refs.text.object.style.fontSize).toBe(40)
  })
})

test('a store or a plugin is not taken for a Vapor component, though it can inject', async () => {
  const [tick, scope, app] = [vi.fn(), effectScope(), createApp({})]
  const warn = vi.spyOn(console, 'warn')
  app.runWithContext(() => scope.run(() => useRenderLoop(tick)))
  await frame()
  scope.stop()
  expect(tick).toHaveBeenCalledOnce()
  expect(warn).not.toHaveBeenCalled()
  expect(() => app.runWithContext(useThree)).toThrow('outside a component')
})
