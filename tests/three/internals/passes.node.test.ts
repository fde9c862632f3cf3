import { OrthographicCamera, PerspectiveCamera, Scene, Vector2 } from 'three'
import { BokehPass } from 'three/addons/postprocessing/BokehPass.js'
import { GlitchPass } from 'three/addons/postprocessing/GlitchPass.js'
import { GTAOPass } from 'three/addons/postprocessing/GTAOPass.js'
import { OutlinePass } from 'three/addons/postprocessing/OutlinePass.js'
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js'
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js'
import { expect, test } from 'vitest'
import * as passes from '../../../src/core/three/internals/passes'

const scene = new Scene()
const camera = new PerspectiveCamera()
const bokeh = () => new BokehPass(scene, camera, {})
const occlusion = () => new GTAOPass(scene, camera, 1, 1)
const outline = () => new OutlinePass(new Vector2(1, 1), scene, camera)
const bloom = () => new UnrealBloomPass(new Vector2(1, 1), 1, 1, 1)

test('the bokeh shader has the pieces that we edit', () => {
  const pass = bokeh()
  expect(passes.adaptBokehPass(pass)).toBe(true)
  expect(pass.uniforms.maxBlur.value).toBeTypeOf('number')
})

test('the outline pass has the pieces that we edit', () => {
  const pass = outline()
  expect(passes.adaptOutlinePass(pass)).toBe(true)
  expect(pass.renderTargetMaskBuffer.samples).toBe(4)
})

test('the occlusion pass keeps its settings in uniforms', () => {
  const pass = occlusion()
  pass.updateGtaoMaterial({ radius: 2, thickness: 3 })
  expect(passes.occlusionUniforms(pass)).toEqual({ radius: { value: 2 }, thickness: { value: 3 } })
})

test.each([
  ['bokeh', bokeh, passes.setBokehCamera, 'materialBokeh'],
  ['occlusion', occlusion, passes.setOcclusionCamera, 'gtaoMaterial'],
  ['outline', outline, passes.setOutlineCamera, 'prepareMaskMaterial'],
])('the %s shader chooses its projection by a definition', (name, create, setCamera, field) => {
  const pass = create()
  if (name === 'outline') passes.adaptOutlinePass(pass)
  setCamera(pass, new OrthographicCamera())
  expect(pass[field].fragmentShader).toMatch(/#if PERSPECTIVE_CAMERA/)
  expect(pass[field].defines.PERSPECTIVE_CAMERA).toBe(0)
})

test.each([
  ['render', () => new RenderPass(scene, camera)],
  ['bokeh', bokeh],
  ['occlusion', occlusion],
  ['outline', outline],
])('a %s pass can be moved to another scene and camera', (_, create) => {
  const pass = create()
  passes.replaceInPass(pass, scene, new Scene())
  passes.replaceInPass(pass, camera, new PerspectiveCamera())
  expect(Object.keys(pass).filter(key => pass[key] === scene || pass[key] === camera)).toEqual([])
})

test('a pass keeps its materials and its settings in plain fields', () => {
  const pass = bloom()
  const settings = Object.keys(pass).filter(key => !passes.isPlumbing(key))
  expect(passes.materialsOfPass(pass).some(({ uniforms }) => 'luminosityThreshold' in uniforms)).toBe(true)
  expect(settings).toEqual(expect.arrayContaining(['strength', 'radius', 'threshold']))
  expect(settings).not.toContain('needsSwap')
})

test('the glitch pass is told from others', () => {
  expect(passes.isGlitchPass(new GlitchPass())).toBe(true)
  expect(passes.isGlitchPass(bloom())).toBe(false)
})
