import { metaQuest3, XRDevice } from 'iwer'
import { BoxGeometry, Group, Mesh, PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { expect, onTestFinished, test } from 'vitest'
import { mendHeadsetCamera, setSessionLoop } from '../../../src/core/three/internals/xr'

test('a session brings its frames, in which a scaled camera is at the first eye and sees what is before it', async () => {
  new XRDevice(metaQuest3).installRuntime({ forceInstall: true })
  const renderer = new WebGLRenderer()
  const camera = new PerspectiveCamera()
  const rig = new Group().add(camera)
  rig.scale.setScalar(300)
  const box = new Mesh(new BoxGeometry())
  box.position.set(0, 480, -300)
  const scene = new Scene().add(rig, box)
  const session = await navigator.xr.requestSession('immersive-vr', { requiredFeatures: ['local-floor'] })
  onTestFinished(async () => {
    await session.end()
    renderer.dispose()
  })
  renderer.xr.enabled = true
  mendHeadsetCamera(renderer)
  const drawn = new Promise(resolve =>
    setSessionLoop(renderer, () => {
      renderer.render(scene, camera)
      resolve(camera.position.clone())
    }),
  )
  await renderer.xr.setSession(session)
  expect(await drawn).toMatchObject({ y: expect.closeTo(1.6, 3), z: expect.closeTo(0, 3) })
  expect(renderer.info.render.calls).toBeGreaterThan(0)
})
