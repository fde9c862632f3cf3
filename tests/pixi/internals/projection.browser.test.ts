import {
  AlphaFilter,
  BitmapText,
  Container,
  Graphics,
  Mesh,
  MeshGeometry,
  ParticleContainer,
  RenderContainer,
  RenderTexture,
  Sprite,
  Texture,
} from 'pixi.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { canProject } from '../../../src/core/pixi/internals/projection/canProject'
import * as state from '../../../src/core/pixi/internals/projection/drawState'
import { TargetSwitch } from '../../../src/core/pixi/internals/projection/TargetSwitch'
import { camera3D } from '../../../src/core/pixi/perspective/Camera3D'
import { container3D } from '../../../src/core/pixi/perspective/Container3D'
import { BLUE, RED } from '../../support/pixels'
import { group, square, startDevice } from './support'

const rectangle = () => new Graphics().rect(0, 0, 32, 32).fill('red')

/** A camera that shows `content` at half its size, from (4, 4). */
function halve(content) {
  const camera = Object.assign(new (camera3D())(), { focus: 100, position: { x: 4, y: 4 } })
  camera.addChild(Object.assign(new (container3D())(), { position3d: [0, 0, 100] })).addChild(content)
  return camera
}

async function expectHalved(content, side = 16) {
  const { draw } = await startDevice()
  const picture = draw(group(halve(content)))
  expect(picture.box(color => color[3] > 127)).toMatchObject({ left: 4, top: 4, width: side, height: side })
  expect(picture.at(0.25, 0.25)).toEqual(RED)
}

describe('PlaneBatcher, planeShader, BatchElement and recordView', () => {
  test.each([
    ['a sprite', () => square('red', 32)],
    ['graphics', rectangle],
    ['a mesh', () => new Mesh({ geometry: new MeshGeometry({}), texture: Texture.WHITE, tint: 'red', scale: 32 })],
  ])('%s is projected as triangles', (_, create) => expectHalved(create()))
})

describe('ProjectedEffects', () => {
  test('a filter runs on the projected picture', () => expectHalved(square('red', 32, { filters: new AlphaFilter() })))

  test('a mask is projected with what it masks', () => {
    const mask = new Graphics().rect(0, 0, 16, 16).fill('white')
    return expectHalved(new Container({ children: [square('red', 32), mask], mask }), 8)
  })
})

test('RenderToTexture: an inner render group is drawn into a texture, which is projected', () => {
  return expectHalved(group(square('red', 32, { filters: new AlphaFilter() })))
})

test('canProject: only triangles for the standard shader can be', async () => {
  const { renderer, draw } = await startDevice()
  const [short, long] = [49, 50].map(length => new BitmapText({ text: 'a'.repeat(length) }))
  const mask = square()
  const direct = [new Container(), square(), rectangle(), short]
  const indirect = [group(), new ParticleContainer(), new RenderContainer({}), new Container({ mask }), long]
  expect(direct.map(view => canProject(view, renderer))).toEqual(direct.map(() => true))
  expect(indirect.map(view => canProject(view, renderer))).toEqual(indirect.map(() => false))
  // The limit on glyphs is Pixi's own.
  const unbatched = vi.spyOn(renderer.renderPipes.graphics, 'execute')
  draw(group(short))
  expect(unbatched).not.toHaveBeenCalled()
  draw(group(long))
  expect(unbatched).toHaveBeenCalled()
})

describe('FrameContainer', () => {
  test('Pixi measures it by its projected picture', async () => {
    const { draw } = await startDevice()
    const camera = halve(square('red', 32))
    const root = group(new Container({ children: [camera] }))
    draw(root)
    const box = { x: 4, y: 4, width: 16, height: 16 }
    expect(camera.getBounds().rectangle).toMatchObject(box)
    expect(camera.getFastGlobalBounds().rectangle).toMatchObject(box)
    expect(camera.parent.getFastGlobalBounds().rectangle).toMatchObject(box)
  })

  test('a plain move is recorded anew', async () => {
    const { draw } = await startDevice()
    const sprite = square('red', 32)
    const root = group(halve(sprite))
    draw(root)
    sprite.x = 16
    expect(draw(root).box()).toMatchObject({ left: 12, width: 16 })
  })
})

test('projectPointers: worldTransform maps points through the projection', () => {
  const child = new Container()
  halve(child)
  const { x, y } = child.worldTransform.applyInverse({ x: 12, y: 8 })
  expect({ x, y }).toEqual({ x: expect.closeTo(16), y: expect.closeTo(8) })
})

test('drawState: it tells what Pixi worked out for the draw', async () => {
  const { renderer, draw } = await startDevice({ dpr: 2 })
  const sprite = square('red', 16, { x: 1 })
  const inner = Object.assign(group(new Container({ x: 2, blendMode: 'add', children: [sprite] })), { x: 8 })
  draw(group(inner))
  expect(state.groupToScreen(inner).tx).toBe(8)
  expect(state.screenToGroup(inner).tx).toBe(-8)
  expect(state.containerToGroup(sprite).tx).toBe(3)
  expect(state.blendModeOf(sprite)).toBe('add')
  expect(state.screenResolution(renderer)).toBe(2)
  expect(state.screenPixels(renderer)).toMatchObject({ width: 64, height: 64 })
})

test.each([false, true])('TargetSwitch: a draw visits a texture and returns (in a filter: %s)', async isFiltered => {
  const { draw } = await startDevice()
  const spies = ['warn', 'groupCollapsed'].map(name => vi.spyOn(console, name))
  onTestFinished(() => vi.restoreAllMocks())
  const texture = RenderTexture.create({ width: 32, height: 32 })
  const targetSwitch = new TargetSwitch()
  const visit = new RenderContainer({
    render({ renderTarget }) {
      targetSwitch.enter(renderTarget, texture)
      renderTarget.clear(undefined, true, [0, 0, 1, 1])
      targetSwitch.leave(renderTarget)
    },
  })
  const children = [square('red', 32), visit, new Sprite({ texture, x: 16 })]
  const picture = draw(group(new Container({ children, filters: isFiltered ? new AlphaFilter() : [] })))
  expect(picture.at(0.25)).toEqual(RED)
  expect(picture.at(0.75)).toEqual(BLUE)
  for (const spy of spies) expect(spy).not.toHaveBeenCalled()
})
