import { BoxGeometry, Mesh, PerspectiveCamera, Scene, WebGPURenderer } from 'three/webgpu'
import { expect, onTestFinished, test, vi } from 'vitest'
import { forgetNodes, takeOverFrameLoop } from '../../../src/core/three/internals/webgpu'

const start = () => new WebGPURenderer({ forceWebGL: true }).init()

test("the renderer's loop leaves the display, and advances by our ticks", async () => {
  const renderer = await start()
  onTestFinished(() => renderer.dispose())
  const tick = takeOverFrameLoop(renderer)
  const requests = vi.spyOn(window, 'requestAnimationFrame')
  onTestFinished(() => requests.mockRestore())
  const { frame } = renderer.info
  tick()
  tick()
  expect(renderer.info.frame).toBe(frame + 2)
  expect(requests).not.toHaveBeenCalled()
})

test('a renderer with no such loop is left alone', () => {
  expect(takeOverFrameLoop({})).toBeUndefined()
})

test('a material can be disposed after the renderer that drew it', async () => {
  const renderer = await start()
  const mesh = Object.assign(new Mesh(new BoxGeometry()), { frustumCulled: false })
  renderer.render(new Scene().add(mesh), new PerspectiveCamera())
  renderer.dispose()
  forgetNodes(renderer)
  expect(() => mesh.material.dispose()).not.toThrow()
})
