import {
  BoxGeometry,
  Mesh,
  MeshBasicMaterial,
  MeshPhysicalMaterial,
  PerspectiveCamera,
  PointLight,
  Scene,
  ShaderMaterial,
  Texture,
  WebGLRenderTarget,
} from 'three'
import { BokehShader } from 'three/addons/shaders/BokehShader.js'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createRenderer } from '../../../src/core/three/internals/createRenderer'
import {
  freeTransmissionTarget,
  hasFailedProgram,
  usesProgram,
} from '../../../src/core/three/internals/materialRecords'
import { connectOrbitControls } from '../../../src/core/three/internals/orbitControls'
import { canDrawAsScreen } from '../../../src/core/three/internals/screenTargets'
import { appendToFragmentShader } from '../../../src/core/three/internals/shaderEdits'
import { effect, expectNear } from '../effects/support'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, picture, RED, stripes } from '../../support/pixels'
import { showScene, square, until } from '../../support/three'

/** Runs a test with a bare renderer, and a box of this material before its camera. */
async function withBox(material, run) {
  const renderer = createRenderer({})
  const box = new Mesh(new BoxGeometry(), material)
  const scene = new Scene().add(box)
  const camera = new PerspectiveCamera()
  camera.position.z = 2
  renderer.setSize(8, 8)
  try {
    await run({ renderer, scene, box, draw: () => renderer.render(scene, camera) })
  } finally {
    renderer.dispose()
    renderer.forceContextLoss()
  }
}

describe('the records of a material', () => {
  test('tell that its program failed, and which that is', () => {
    return withBox(new ShaderMaterial({ fragmentShader: 'wrong' }), ({ renderer, box, draw }) => {
      const onError = (renderer.debug.onShaderError = vi.fn())
      expect(hasFailedProgram(renderer, box.material)).toBe(false)
      draw()
      expect(hasFailedProgram(renderer, box.material)).toBe(true)
      expect(usesProgram(renderer, box.material, onError.mock.calls[0][1])).toBe(true)
    })
  })

  test('lead to the render target behind glass', () => {
    return withBox(new MeshPhysicalMaterial({ transmission: 1 }), ({ renderer, scene, draw }) => {
      const idle = gl.live().Framebuffer
      draw()
      expect(gl.live().Framebuffer).toBeGreaterThan(idle)
      freeTransmissionTarget(renderer, scene)
      expect(gl.live().Framebuffer).toBe(idle)
    })
  })
})

test('a disposed renderer no longer listens to the textures and geometries that it drew', async () => {
  const map = Object.assign(new Texture(new ImageData(1, 1)), { needsUpdate: true })
  let geometry
  await withBox(new MeshBasicMaterial({ map }), ({ box, draw }) => {
    draw()
    geometry = box.geometry
    expect(map._listeners.dispose).toHaveLength(1)
  })
  expect(map._listeners.dispose).toEqual([])
  expect(geometry._listeners.dispose).toEqual([])
})

describe('after a context loss', () => {
  test('a renderer draws again, and frees a geometry without a GL error', () => {
    return withBox(new ShaderMaterial(), async ({ renderer, box, draw }) => {
      draw()
      await loseAndRestore(renderer.getContext())
      renderer.getContext().getError()
      draw()
      expect(picture(renderer.domElement).at()).toEqual(RED)
      box.geometry.dispose()
      expect(renderer.getContext().getError()).toBe(0)
      expect(gl.live().Buffer).toBe(0)
    })
  })

  test('a point light still frees its shadow map', () => {
    return withBox(new ShaderMaterial(), async ({ renderer, scene, draw }) => {
      const light = Object.assign(new PointLight(), { castShadow: true })
      renderer.shadowMap.enabled = true
      scene.add(light)
      draw()
      await loseAndRestore(renderer.getContext())
      const idle = gl.live().Texture
      draw()
      expect(gl.live().Texture).toBeGreaterThan(idle)
      light.dispose()
      expect(gl.live().Texture).toBe(idle)
    })
  })
})

test('a panorama lights the same whether or not it was a background first', async () => {
  const src = await stripes(['red', 'blue', 'white'], { width: 64, height: 32 })
  const ball =
    '<ThreeMesh><ThreeSphereGeometry /><ThreeMeshStandardMaterial :metalness="1" :roughness="0" /></ThreeMesh>'
  async function lightAfter(background) {
    const view = await showScene(`<Skybox ref="sky" :src :background />${ball}`, { state: { src, background } })
    await until(() => view.refs.sky.texture)
    await view.set({ background: false })
    return view.picture()
  }
  const direct = await lightAfter(false)
  expect(direct.coverage(([red]) => red > 100)).toBeGreaterThan(0.02)
  expect(direct.difference(await lightAfter(true))).toBe(0)
})

test("a statement runs after a shader's own", () =>
  withBox(new ShaderMaterial(), ({ renderer, box, draw }) => {
    appendToFragmentShader(box.material, 'gl_FragColor = gl_FragColor.bgra;')
    draw()
    expect(picture(renderer.domElement).at()).toEqual(BLUE)
  }))

describe("a target that is marked as a headset's", () => {
  test('is drawn to as the screen is', () =>
    withBox(new ShaderMaterial(), ({ renderer }) => {
      expect(canDrawAsScreen(renderer)).toBe(true)
    }))

  test('is done without if three ignores the mark, and the colours stay right', async () => {
    const ignored = { get: () => false, set() {}, configurable: true }
    Object.defineProperty(WebGLRenderTarget.prototype, 'isXRRenderTarget', ignored)
    onTestFinished(() => void delete WebGLRenderTarget.prototype.isXRRenderTarget)
    const state = { passes: [{ fragmentShader: effect('') }] }
    const view = await showScene(`${square('#808080')}<QuickComposer :passes />`, {
      state,
      canvas: 'tone-mapping="none"',
    })
    expect(canDrawAsScreen(view.refs.three.renderer)).toBe(false)
    expectNear(view.pixel(), [128, 128, 128, 255])
  })
})

test('an effect whose shader three has changed says so, and the scene shows without it', async () => {
  const { fragmentShader } = BokehShader
  onTestFinished(() => {
    BokehShader.fragmentShader = fragmentShader
  })
  BokehShader.fragmentShader = fragmentShader.replace('( focus + viewZ )', '( viewZ + focus )')
  const view = await showScene(`${square()}<QuickComposer><DepthOfFieldEffect :focus="0.1" /></QuickComposer>`)
  expect(view.takeErrors()).toMatchObject([
    { code: 'peer-too-new', message: expect.stringContaining('Depth of field') },
  ])
  expect(view.picture().coverage(pixel => pixel[3] > 0 && pixel[3] < 255)).toBeLessThan(0.04)
  expect(view.pixel()).toEqual(RED)
})

test('orbit controls that were disconnected in a drag take the next one', () => {
  const canvas = document.body.appendChild(document.createElement('canvas'))
  onTestFinished(() => canvas.remove())
  canvas.setPointerCapture = () => {}
  const camera = new PerspectiveCamera()
  camera.position.z = 5
  const controls = new OrbitControls(camera)
  const fire = (type, clientX) => canvas.dispatchEvent(new PointerEvent(type, { clientX, pointerId: 1, bubbles: true }))
  const disconnect = connectOrbitControls(controls, canvas)
  fire('pointerdown', 0)
  disconnect()
  onTestFinished(connectOrbitControls(controls, canvas))
  fire('pointerdown', 0)
  fire('pointermove', 20)
  expect(camera.position.x).toBeLessThan(-1)
})

test('a sky that is turned about two axes shows the face that the turn brings forward', async () => {
  // A quarter turn about Y takes +X to -Z, where the camera looks; the one about Z, which comes first, takes -Y to +X.
  const faces = ['black', 'black', 'black', 'red', 'black', 'black']
  const src = await Promise.all(faces.map(color => stripes([color])))
  const rotation = [0, Math.PI / 2, Math.PI / 2]
  const view = await showScene('<Skybox ref="sky" :src :rotation :lighting="false" />', { state: { src, rotation } })
  await until(() => view.refs.sky.texture && view.pixel()[3])
  expect(view.pixel()).toEqual(RED)
})
