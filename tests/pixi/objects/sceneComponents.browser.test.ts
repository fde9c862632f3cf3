import fc from 'fast-check'
import { AlphaFilter, BlurFilter, ColorMatrixFilter, Container, Graphics, MeshGeometry, Sprite, Texture } from 'pixi.js'
import { describe, expect, inject, test, vi } from 'vitest'
import { ref } from 'vue'
import { definePixi, scheduler } from 'vue-diorama/pixi'
import { BLUE, CLEAR, GREEN, RED, WHITE } from '../../support/pixels'
import { box, frame, paint, settle, showScene, white } from '../../support/pixi'

const isInked = color => color[3] > 100

describe('props', () => {
  test('take shorthands and nested names, and go back when removed', async () => {
    const view = await showScene('<PixiSprite :texture="white" v-bind="given" />', {
      state: { given: { position: [32, 32], anchor: 0.5, scaleX: 0.5, tint: '#00f' } },
    })
    expect([view.picture().box(), view.pixel()]).toMatchObject([{ left: 24, top: 16, width: 16, height: 32 }, BLUE])
    await view.set({ given: { width: 10, height: 20, position: { x: 5, y: 6 } } })
    expect(view.picture().box()).toMatchObject({ left: 5, top: 6, width: 10, height: 20 })
    await view.set({ given: {} })
    expect([view.picture().box(), view.pixel(0, 0)]).toMatchObject([{ left: 0, width: 32, height: 32 }, WHITE])
  })

  test.each([
    [{ texture: 'cat.png' }, 'usePixiAsset'],
    [{ x: NaN }, 'finite number'],
    [{ width: 'wide' }, 'finite number'],
    [{ position: [1, 2, 3] }, '[x, y]'],
    [{ tint: 'reed' }, 'CSS colour'],
    [{ filters: [{}] }, 'a Filter'],
    [{ mask: {} }, 'a Container'],
    [{ postion: 1 }, 'no property "postion"'],
  ])('refuse %o, and the picture stays', async (bad, remedy) => {
    const view = await showScene('<PixiSprite v-bind="{ texture: white, tint: 0xff0000, x: 0, ...bad }" />', {
      state: { bad: {} },
    })
    await view.set({ bad })
    expect([view.takeErrors().map(error => error.message), view.pixel(0, 0)]).toEqual([
      [expect.stringContaining(remedy)],
      RED,
    ])
  })

  test('hold a width when the content comes later', async () => {
    const view = await showScene(
      `<PixiContainer :width="16" :height="8">${box()}</PixiContainer><PixiSprite :y="32" :width="16" :height="8" :texture />`,
      { state: { texture: null } },
    )
    expect(view.picture().box()).toMatchObject({ width: 16, height: 8 })
    await view.set({ texture: white })
    expect(view.picture().box()).toMatchObject({ width: 16, height: 40 })
  })
})

describe('draw order', () => {
  test('follows the template through v-if, keyed reorders and wrappers', async () => {
    const components = {
      Wrapper: { props: ['id'], template: '<PixiSprite :label="id" />' },
      Pair: {
        props: ['id'],
        template: '<div><Wrapper :id /></div><PixiContainer :label="id + \'+\'"><PixiSprite /></PixiContainer>',
      },
    }
    const view = await showScene(
      `<PixiSprite v-if="hasFirst" label="first" />
      <component :is="id < 'd' ? 'Wrapper' : 'Pair'" v-for="id in ids" :id :key="id" /><PixiSprite label="last" />`,
      { components, state: { ids: [], hasFirst: false } },
    )
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray([...'abcdef']), fc.boolean(), async (ids, hasFirst) => {
        await view.set({ ids, hasFirst })
        expect(view.refs.pixi.scene.children.map(child => child.label)).toEqual([
          ...(hasFirst ? ['first'] : []),
          ...ids.flatMap(id => (id < 'd' ? [id] : [id, `${id}+`])),
          'last',
        ])
      }),
      { seed: 5, numRuns: 40 },
    )
  })

  test('redraws for a reorder that only a component between sees', async () => {
    const colors = ref(['red', 'blue'])
    const List = {
      setup: () => ({ colors, white }),
      template: '<PixiSprite v-for="tint in colors" :key="tint" :tint :texture="white" />',
    }
    const view = await showScene('<PixiContainer><List /></PixiContainer>', { components: { List } })
    await settle()
    colors.value.reverse()
    await frame()
    expect(view.pixel(0, 0)).toEqual(RED)
  })

  test('yields to z-index, and holds through a rebuild and a KeepAlive', async () => {
    const Kept = { setup: () => ({ white }), template: box('lime') }
    const view = await showScene(
      `<KeepAlive><Kept v-if="isKept" /></KeepAlive>${box('red', ':z-index="z" :args="[{ label }]"')}${box('blue')}`,
      { components: { Kept }, state: { z: 1, label: 'a', isKept: true } },
    )
    expect(view.pixel(0, 0)).toEqual(RED)
    for (const change of [{ z: 0 }, { label: 'b' }, { isKept: false }, { isKept: true }]) {
      await view.set(change)
      expect([view.pixel(0, 0), view.refs.pixi.scene.children.length]).toEqual([BLUE, view.state.isKept ? 3 : 2])
    }
  })
})

test('graphics follow the state that they read, and keep the last drawing if it throws', async () => {
  const width = ref(10)
  const draw = vi.fn(g => {
    if (width.value < 0) throw new Error('negative')
    g.rect(0, 0, width.value, 10).fill('red')
  })
  const view = await showScene('<PixiGraphics :draw :y />', { state: { draw, y: 0 } })
  await view.set({ y: 5 })
  expect(draw).toHaveBeenCalledOnce()
  for (const [value, shown] of [
    [20, 20],
    [-1, 20],
    [30, 30],
  ]) {
    width.value = value
    await frame()
    expect([view.picture().box().width, view.takeErrors().length]).toEqual([shown, Number(value < 0)])
  }
  view.unmount()
  width.value++
  await frame()
  expect(draw).toHaveBeenCalledTimes(4)
})

test.each(['PixiText', 'PixiBitmapText'])('%s follows its text and style, and shows markup as text', async name => {
  const view = await showScene(`<${name} :text :style />`, {
    state: { text: 'H', style: { fill: 'red', fontSize: 20 } },
    style: 'width: 160px; height: 40px',
  })
  const { width } = view.picture().box(isInked)
  expect(view.picture().coverage(([r, g, , a]) => a > 200 && r > 200 && g < 9)).toBeGreaterThan(0)
  await view.set({ text: '<b>H</b>', style: { fill: 'lime', fontSize: 20 } })
  expect(view.picture().box(isInked).width).toBeGreaterThan(4 * width)
  expect(view.picture().coverage(([r, , , a]) => a > 200 && r > 9)).toBe(0)
})

test("an animated sprite runs on the canvas's clock, and lets it sleep at the end", async () => {
  const done = vi.fn()
  const textures = ['red', 'lime', 'blue'].map(color => paint([color]))
  const view = await showScene(
    '<PixiAnimatedSprite :textures :animation-speed="0.1" :loop="false" :current-frame="at" @complete="done" />',
    { canvas: ':paused', state: { textures: null, done, paused: false, at: undefined } },
  )
  await settle()
  await view.set({ textures })
  await frame(12)
  expect(view.pixel(0, 0)).toEqual(GREEN)
  await view.set({ paused: true })
  await frame(30)
  expect(view.pixel(0, 0)).toEqual(GREEN)
  await view.set({ paused: false })
  await settle()
  expect([view.pixel(0, 0), done.mock.calls.length]).toEqual([BLUE, 1])
  await view.set({ at: 0 })
  expect([view.pixel(0, 0), scheduler.isRunning]).toEqual([RED, false])
})

test('tiling and nine-slice sprites take size, borders and anchor from a texture that comes later', async () => {
  const { source } = paint(['red', 'lime', 'lime', 'blue'])
  const view = await showScene(
    '<PixiNineSliceSprite :texture :width="64" /><PixiTilingSprite :texture :y="32" :width="64" :tile-position-x="8" />',
    { state: { texture: null } },
  )
  await view.set({ texture: new Texture({ source, defaultBorders: { left: 8, right: 8, top: 0, bottom: 0 } }) })
  expect([7, 9, 55, 57].map(x => view.pixel(x / 64, 0.4))).toEqual([RED, GREEN, GREEN, BLUE])
  expect([4, 12, 36, 44].map(x => view.pixel(x / 64, 0.9))).toEqual([BLUE, RED, BLUE, RED])
})

test('meshes and particles draw what they are given, and leave it whole', async () => {
  const geometry = new MeshGeometry({
    positions: new Float32Array([0, 0, 32, 0, 0, 32]),
    uvs: new Float32Array(6),
    indices: new Uint32Array([0, 1, 2]),
  })
  const view = await showScene(
    '<PixiMesh :geometry tint="red" /><PixiParticleContainer :particle-children="particles" />',
    { state: { geometry, particles: [{ texture: white, x: 32, tint: 'blue' }] } },
  )
  expect([view.pixel(0.1, 0.1), view.pixel(0.4, 0.4), view.pixel(0.75, 0.25)]).toEqual([RED, CLEAR, BLUE])
  await view.set({ particles: [{ texture: white, y: 32, tint: 'lime' }] })
  expect([view.pixel(0.75, 0.25), view.pixel(0.25, 0.75)]).toEqual([CLEAR, GREEN])
  view.unmount()
  expect([geometry.positions.length, white.destroyed]).toEqual([6, false])
})

test('a mask comes as a child or as a prop, and goes again', async () => {
  const view = await showScene(
    `<PixiSprite :texture="white" :mask="byProp ? $refs.shape?.object : null"><PixiGraphics v-if="byChild" attach="mask" :draw /></PixiSprite>
    <PixiGraphics ref="shape" :x="8" :draw />`,
    { state: { byChild: true, byProp: false, draw: g => g.rect(0, 0, 8, 8).fill('red') } },
  )
  const shown = () => view.picture().box(color => color[1] === 255)
  expect(shown()).toMatchObject({ left: 0, width: 8 })
  await view.set({ byChild: false, byProp: true })
  expect(shown()).toMatchObject({ left: 8, width: 8 })
  await view.set({ byProp: false })
  expect([shown().width, view.pixel(0.2, 0)]).toEqual([32, RED])
})

test("filters are children in the template's order, follow their props, and are destroyed", async () => {
  const components = {
    Matrix: definePixi(ColorMatrixFilter),
    Alpha: definePixi(AlphaFilter),
    Blur: definePixi(BlurFilter),
  }
  const fill = color => [
    0,
    0,
    0,
    0,
    color[0] / 255,
    0,
    0,
    0,
    0,
    color[1] / 255,
    0,
    0,
    0,
    0,
    color[2] / 255,
    0,
    0,
    0,
    1,
    0,
  ]
  const view = await showScene(
    `<PixiSprite ref="sprite" :texture="white"><Matrix v-for="color in colors" :key="String(color)" :matrix="fill(color)" /><Alpha v-if="alpha" :alpha /></PixiSprite>`,
    { components, state: { colors: [RED, BLUE], fill, alpha: 0 } },
  )
  const filters = view.refs.sprite.object.filters
  expect(view.pixel(0.2, 0.2)).toEqual(BLUE)
  await view.set({ colors: [BLUE, RED], alpha: 0.2 })
  expect(view.pixel(0.2, 0.2)).toEqual([255, 0, 0, 51])
  await view.set({ colors: [], alpha: 0 })
  expect([view.pixel(0.2, 0.2), filters.map(filter => filter.resources)]).toEqual([WHITE, [null, null]])
})

test("a primitive stays the user's, unless it is handed over", async () => {
  const [kept, given, inner] = [
    new Sprite({ texture: white, tint: 'red' }),
    new Container({ children: [new Graphics()] }),
    new Container(),
  ]
  const [child] = given.children
  const view = await showScene(
    '<PixiPrimitive :object="kept" :x="32" @click="() => {}" /><PixiPrimitive :object="given" dispose><PixiPrimitive :object="inner" /></PixiPrimitive>',
    { state: { kept, given, inner } },
  )
  expect(view.pixel(0.75, 0)).toEqual(RED)
  view.unmount()
  expect([kept, inner, given, child].map(object => object.destroyed)).toEqual([false, false, true, true])
  expect([kept.parent, kept.listenerCount('click'), kept.isInteractive()]).toEqual([null, 0, false])
  expect((await showScene('<PixiPrimitive :object="kept" />', { state: { kept } })).pixel(0.75, 0)).toEqual(RED)
})

test('a scale that frame code set on a sized sprite outlasts a change to another prop, but not a new size', async () => {
  const view = await showScene('<PixiSprite ref="sprite" :texture="white" :width :tint />', {
    state: { width: 10, tint: 'red' },
  })
  const { object } = view.refs.sprite
  object.scale.x *= 2
  await view.set({ tint: 'blue' })
  expect(object.width).toBe(20)
  await view.set({ width: 12 })
  expect(object.width).toBe(12)
})

// Vapor tells a component nothing of its directives.
test.skipIf(inject('isVapor'))('v-show and events that Pixi lacks get a warning in development', async () => {
  const view = await showScene(
    box(
      'red',
      'v-show="true" @dblclick="() => {}" @pointertap.once="() => {}" @error="() => {}" :on-render="() => {}"',
    ),
  )
  expect(view.warnings.splice(0)).toEqual([expect.stringContaining(':visible'), expect.stringContaining('"dblclick"')])
})

test('draw order follows a reorder that comes with hundreds of mounts and unmounts, and the next small one', async () => {
  const view = await showScene(
    `<PixiContainer v-for="i in count" :key="i" /><PixiSprite v-for="tint in tints" :key="tint" :texture="white" :tint :scale="2" />`,
    { state: { count: 0, tints: ['red', 'blue'] } },
  )
  for (const [count, top] of [
    [300, 'red'],
    [300, 'blue'],
    [0, 'red'],
    [0, 'blue'],
  ]) {
    await view.set({ count, tints: top === 'red' ? ['blue', 'red'] : ['red', 'blue'] })
    expect(view.pixel()).toEqual(top === 'red' ? RED : BLUE)
  }
})

test('a sprite with a width keeps a scale that was set by hand through a texture of the same size, and not of another', async () => {
  const view = await showScene('<PixiSprite ref="sprite" :texture :width="48" :height="48" />', {
    state: { texture: paint(['red']) },
  })
  view.refs.sprite.object.scale.x = 0.25
  await view.set({ texture: paint(['blue']) })
  expect(view.picture().box()).toMatchObject({ width: 8, height: 48 })
  await view.set({ texture: paint(['lime'], { size: 16 }) })
  expect(view.picture().box()).toMatchObject({ width: 48, height: 48 })
})
