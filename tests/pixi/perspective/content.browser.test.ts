import {
  BitmapText,
  BlurFilter,
  ColorMatrixFilter,
  Container,
  Graphics,
  MeshPlane,
  NineSliceSprite,
  Particle,
  ParticleContainer,
  Rectangle,
  RenderContainer,
  Sprite,
  Text,
  Texture,
  TilingSprite,
} from 'pixi.js'
import { describe, expect, test, vi } from 'vitest'
import { gl, loseAndRestore } from '../../support/gl'
import { CLEAR, GREEN, RED } from '../../support/pixels'
import { box, frame, paint, pointer, showScene, white } from '../../support/pixi'

const stripes = paint(['red', 'blue'])
const part = new Texture({ source: stripes.source, frame: new Rectangle(8, 0, 16, 16) })
const sprite = options => new Sprite({ texture: stripes, ...options })
const disc = () => new Graphics().circle(16, 16, 14).fill('white')
const masked = mask => new Container({ children: [sprite(), mask], mask })
function inverting() {
  const filter = new ColorMatrixFilter({ resolution: 'inherit' })
  filter.matrix = [-1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0]
  return filter
}
function particles() {
  const container = new ParticleContainer({ texture: stripes })
  container.addParticle(new Particle(stripes))
  return container
}
function largeGraphics() {
  const graphics = new Graphics()
  for (let i = 0; i < 64; i++)
    graphics.rect((i % 8) * 4, (i >> 3) * 4, 4, 4).fill({ color: i % 8 < 4 ? 'red' : 'blue', alpha: 0.8 })
  return graphics
}
/** Draws with its own calls, as a skeleton or a tile map of another library does. */
function thirdParty() {
  const inner = largeGraphics()
  return new RenderContainer({
    addBounds: bounds => bounds.addFrame(0, 0, 32, 32),
    render(renderer) {
      Object.assign(inner, { groupTransform: this.groupTransform, groupColorAlpha: this.groupColorAlpha })
      renderer.graphicsContext.updateGpuContext(inner.context)
      renderer.renderPipes.graphics.execute(inner)
    },
  })
}

/** Of premultiplied colours: that of an almost clear pixel is mostly rounding. */
function difference(first, second) {
  const weighed = ({ data }, i) => (i % 4 === 3 ? data[i] : (data[i] * data[i | 3]) / 255)
  return first.data.reduce((sum, _, i) => sum + Math.abs(weighed(first, i) - weighed(second, i)), 0) / first.data.length
}

/** Each is 32 × 32 or less. With each: whether it needs no render texture, and whether to cache it. */
const KINDS = {
  'a sprite': [() => sprite({ tint: 0xff00ff, alpha: 0.8 }), true],
  text: [() => new Text({ text: 'Ab', style: { fontSize: 22, fill: 'red' } }), true],
  'bitmap text': [() => new BitmapText({ text: 'Ab', style: { fontSize: 22 } }), true],
  'a tiling sprite': [
    () => new TilingSprite({ texture: paint(['red', 'blue'], { size: 16 }), width: 32, height: 32 }),
    true,
  ],
  'a nine-slice sprite': [() => new NineSliceSprite({ texture: stripes, width: 30, height: 28 }), true],
  'a large mesh of a frame': [
    () => Object.assign(new MeshPlane({ texture: part, verticesX: 12, verticesY: 12 }), { scale: 2 }),
    true,
  ],
  'large graphics': [() => Object.assign(largeGraphics(), { tint: 0xff8080 }), true],
  'a graphics mask': [() => masked(disc()), true],
  'a filter': [() => sprite({ filters: [inverting()] })],
  'a sprite mask': [() => masked(new Sprite({ texture: white, width: 24, height: 20 }))],
  'a tiled frame': [() => new TilingSprite({ texture: part, width: 32, height: 32 })],
  particles: [particles],
  'a render group with a filter in it': [
    () => new Container({ isRenderGroup: true, children: [sprite({ filters: [inverting()] })] }),
  ],
  'a cached texture': [() => new Container({ children: [sprite()] }), false, true],
  "a third party's container": [thirdParty],
}

describe('any subtree, unchanged', () => {
  const scene = `
    <PixiContainer :alpha="0.75" :filters>
      <PixiContainer v-if="how === 'flat'" :x="at" :y="at" :scale><PixiPrimitive :object /></PixiContainer>
      <PixiCamera3D v-else-if="how === 'camera'" :x="at" :y="at" :focus="64">
        <PixiContainer3D :position3d-z="64 / scale - 64"><PixiPrimitive :object /></PixiContainer3D>
      </PixiCamera3D>
      <PixiQuad v-else :x="at" :y="at" :mode="how" :source="{ x: 0, y: 0, width: 32, height: 32 }" :corners="[[0, 0], [32 * scale, 0], [32 * scale, 32 * scale], [0, 32 * scale]]">
        <PixiPrimitive :object />
      </PixiQuad>
    </PixiContainer>`

  test('looks as in plain Pixi at z = 0, and as sharp as scaled when it is nearer', async () => {
    const view = await showScene(scene, { state: { how: 'flat', object: null, at: 0, scale: 1, filters: null } })
    for (const [name, [create, isDirect, isCached]] of Object.entries(KINDS)) {
      for (const [at, scale, filters] of [
        [7, 1, null],
        [3, 2, [new BlurFilter({ strength: 0, quality: 1 })]],
      ]) {
        const object = create()
        if (isCached) object.cacheAsTexture(true)
        await view.set({ how: 'flat', object, at, scale, filters })
        // Inside a filter, Pixi misplaces a cached texture in the draw that makes it.
        if (isCached) view.refs.pixi.render()
        const [flat, { Framebuffer }] = [view.picture(), gl.live()]
        expect(
          flat.coverage(color => color[3] > 60),
          name,
        ).toBeGreaterThan(0.01)
        for (const how of ['camera', 'projective', 'bilinear']) {
          await view.set({ how })
          const isExact = isDirect && scale === 1 && how === 'camera'
          expect
            .soft(difference(view.picture(), flat), `${name}, ${how}, × ${scale}`)
            .toBeLessThanOrEqual(isExact ? 0 : how === 'bilinear' ? 1 : 0.5)
          if (isDirect && how !== 'bilinear') expect.soft(gl.live().Framebuffer, name).toBeLessThanOrEqual(Framebuffer)
        }
      }
    }
  })

  test('stays live, and gets its pointer events back when it leaves', async () => {
    const [graphics, onClick] = [new Graphics().rect(0, 0, 16, 16).fill('red'), vi.fn()]
    graphics.on('pointerdown', event => onClick(event.getLocalPosition(graphics).x)).eventMode = 'static'
    const view = await showScene(scene, { state: { how: 'flat', object: graphics, at: 0, scale: 1, filters: null } })
    await view.set({ how: 'camera', scale: 4 })
    pointer(view.canvas(), 'pointerdown', 40, 8)
    graphics.clear().rect(0, 0, 16, 16).fill('blue')
    view.refs.pixi.invalidate()
    await frame()
    const blue = [0, 0, 255, 191]
    expect(view.pixel(0.9, 0.9)).toEqual(blue)
    await view.set({ how: 'flat', scale: 1 })
    for (const x of [40, 3]) pointer(view.canvas(), 'pointerdown', x, 8)
    expect([view.pixel(0.1, 0.1), view.pixel(), onClick.mock.calls]).toEqual([blue, CLEAR, [[10], [3]]])
  })
})

test('a mask and a filter work around nested 3D, on a camera, and on a quad inside a camera', async () => {
  const onDown = vi.fn()
  const view = await showScene(
    `
    <PixiCamera3D :x="32" :y="32" :focus="32" :filters="outer">
      <PixiContainer3D :position3d-z="32" :filters="inner">
        <PixiGraphics attach="mask" :draw="g => g.rect(-64, -64, 128, 64).fill()" />
        <PixiContainer3D :position3d="[-32, 0, 0]">${box('red', ':anchor="0.5"')}</PixiContainer3D>
        <PixiQuad :corners="[[20, -40], [60, -40], [60, 0], [20, 0]]">${box('red', '@pointerdown="onDown($event.getLocalPosition($event.target))"')}</PixiQuad>
      </PixiContainer3D>
    </PixiCamera3D>`,
    { state: { onDown, inner: null, outer: null } },
  )
  const points = () =>
    [
      [16, 28],
      [16, 36],
      [52, 16],
      [40, 16],
    ].map(([x, y]) => view.pixel(x / 64, y / 64))
  const CYAN = [0, 255, 255, 255]
  expect(points()).toEqual([RED, CLEAR, RED, CLEAR])
  await view.set({ inner: inverting() })
  expect(points()).toEqual([CYAN, CLEAR, CYAN, CLEAR])
  await view.set({ outer: inverting() })
  expect(points()).toEqual([RED, CLEAR, RED, CLEAR])
  pointer(view.canvas(), 'pointerdown', 52, 17)
  expect({ ...onDown.mock.lastCall[0] }).toEqual({ x: expect.closeTo(16), y: expect.closeTo(8) })
})

test('survives a context loss at a fractional pixel ratio, and frees what it made', async () => {
  const quads = ['bilinear', 'projective'].map(
    (mode, i) =>
      `<PixiQuad v-if="isShown" mode="${mode}" :x="${32 * i}" :corners="[[8, 0], [24, 0], [32, 64], [0, 64]]">${box('lime')}</PixiQuad>`,
  )
  const view = await showScene(box('red', ':scale="0.1"') + quads.join(''), {
    canvas: ':dpr="1.5"',
    state: { isShown: true },
  })
  const before = view.picture()
  expect([before.at(0.25), before.at(0.75), before.at(0.5, 0.1)]).toEqual([GREEN, GREEN, CLEAR])
  await loseAndRestore(view.refs.pixi.renderer.gl)
  await frame()
  expect(view.picture().difference(before)).toBe(0)
  const shown = gl.live()
  await view.set({ isShown: false })
  const hidden = gl.live()
  expect([
    hidden.Framebuffer,
    hidden.Renderbuffer,
    shown.Texture - hidden.Texture,
    shown.Buffer - hidden.Buffer,
  ]).toEqual([0, 0, 1, 4])
  await view.set({ isShown: true })
  expect(gl.live()).toEqual(shown)
})
