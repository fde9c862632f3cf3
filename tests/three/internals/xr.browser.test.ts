import { metaQuest3, XRDevice } from 'iwer'
import { PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { expect, onTestFinished, test } from 'vitest'
import { moveCameraToEye, setSessionLoop } from '../../../src/core/three/internals/xr'

test('a session brings its frames, after which the camera is at the first eye', async () => {
  new XRDevice(metaQuest3).installRuntime({ forceInstall: true })
  const renderer = new WebGLRenderer()
  const camera = new PerspectiveCamera()
  const session = await navigator.xr.requestSession('immersive-vr', { requiredFeatures: ['local-floor'] })
  onTestFinished(async () => {
    await session.end()
    renderer.dispose()
  })
  renderer.xr.enabled = true
  const drawn = new Promise(resolve => setSessionLoop(renderer, () => {
    renderer.render(new Scene(), camera)
    moveCameraToEye(renderer, camera)
    resolve(camera.position.clone())
  }))
  await renderer.xr.setSession(session)
  expect(await drawn).toMatchObject({ y: expect.closeTo(1.6, 3), z: expect.closeTo(0, 3) })
})
