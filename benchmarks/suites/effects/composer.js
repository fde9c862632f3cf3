import {
  HalfFloatType,
  Mesh,
  MeshNormalMaterial,
  PerspectiveCamera,
  Scene,
  TorusKnotGeometry,
  Vector2,
  WebGLRenderer,
  WebGLRenderTarget,
} from 'three'
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js'
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js'
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js'
import { ShaderPass } from 'three/addons/postprocessing/ShaderPass.js'
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js'
import { RGBShiftShader } from 'three/addons/shaders/RGBShiftShader.js'
import { VignetteShader } from 'three/addons/shaders/VignetteShader.js'
import { h } from 'vue'
import { BloomEffect, QuickComposer, RGBShiftEffect, ThreePrimitive, VignetteEffect } from 'vue-diorama'
import { median } from '../../page/median.js'
import { waitFrames } from '../../page/waitFrames.js'
import { mountCanvas } from '../bulk/mountCanvas.js'

const makeKnot = () => new Mesh(new TorusKnotGeometry(), new MeshNormalMaterial())

/** As lean as three allows: only the scene's buffer is multisampled. */
function wireByHand() {
  const renderer = new WebGLRenderer({ antialias: true, stencil: true })
  renderer.setSize(innerWidth, innerHeight)
  const camera = new PerspectiveCamera(50, innerWidth / innerHeight)
  camera.position.z = 5
  const composer = new EffectComposer(
    renderer,
    new WebGLRenderTarget(innerWidth, innerHeight, { type: HalfFloatType, resolveDepthBuffer: false }),
  )
  composer.renderTarget2.samples = 4
  const scene = new RenderPass(new Scene().add(makeKnot()), camera)
  for (const pass of [
    scene,
    new UnrealBloomPass(new Vector2(), 0.5, 0.4, 0.8),
    new ShaderPass(RGBShiftShader),
    new ShaderPass(VignetteShader),
    new OutputPass(),
  ])
    composer.addPass(pass)
  function render() {
    if (composer.readBuffer !== composer.renderTarget2) composer.swapBuffers()
    composer.render(0)
  }
  return { renderer, render }
}

function compose(hdr) {
  const object = makeKnot()
  return mountCanvas({ clearColor: 'black' }, () => [
    h(ThreePrimitive, { object }),
    h(QuickComposer, { hdr }, () => [h(BloomEffect), h(RGBShiftEffect), h(VignetteEffect)]),
  ])
}

/** Draws, and waits for the GPU by reading pixels back. */
function draw({ renderer, render }, width = 1, height = 1) {
  const gl = renderer.getContext()
  const pixels = new Uint8Array(width * height * 4)
  render()
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
  return pixels
}

// The three take turns in one page, so that a busy machine slows them alike.
export default async function ({ turns }) {
  const all = [wireByHand(), await compose(true), await compose(false)]
  await waitFrames(5)
  const [wanted, got] = all.map(each => draw(each, innerWidth, innerHeight))
  if (!wanted.some((value, i) => i % 4 < 3 && value > 100) || wanted.some((value, i) => Math.abs(value - got[i]) > 2))
    throw new Error('the pictures differ')

  const times = all.map(() => [])
  for (let turn = 0; turn < turns; turn++) {
    const index = (turn + Math.floor(turn / 3)) % 3
    const begin = performance.now()
    draw(all[index])
    times[index].push(performance.now() - begin)
  }
  const ratioOf = index => median(times[index].map((time, i) => time / times[0][i]))
  return { hdrRatio: ratioOf(1), defaultRatio: ratioOf(2), byHand: median(times[0]) }
}
