import {
  BoxGeometry,
  Color,
  CurvePath,
  GridHelper,
  Group,
  LineCurve3,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  SphericalHarmonics3,
  Vector3,
} from 'three'
import { describe, expect, inject, test, vi } from 'vitest'
import { h, isProxy, reactive, ref, version } from 'vue'
import * as library from 'vue-diorama'
import { gl } from '../../support/gl'
import { BLUE, CLEAR, GREEN, RED } from '../../support/pixels'
import { frame, show, showScene, square, until } from '../../support/three'

const named = suffix => Object.keys(library).filter(name => name.startsWith('Three') && name.endsWith(suffix))

describe('props', () => {
  test('take arrays, numbers, strings and objects, and reach nested properties', async () => {
    const view = await showScene(`
      <ThreeMesh ref="mesh" :position="[1, 2, 3]" position-y="5" :scale="2" :rotation="[0, 1, 0, 'YXZ']" :up="{ x: 1, y: 0, z: 0 }" cast-shadow :layers="[0, 2]"
        material-color="orange" :material-roughness="0" user-data-id="a" class="ignored"><ThreeMeshStandardMaterial /></ThreeMesh>
      <ThreeDirectionalLight ref="light" :shadow-map-size="256" :shadow-camera-left="-9" :target-position="[1, 0, 0]" />`)
    expect(view.refs.mesh.object).toMatchObject({
      position: { x: 1, y: 5, z: 3 },
      scale: { x: 2, z: 2 },
      rotation: { y: 1, order: 'YXZ' },
      up: { x: 1 },
      castShadow: true,
      layers: { mask: 5 },
      material: { color: new Color('orange'), roughness: 0 },
      userData: { id: 'a' },
    })
    expect(view.refs.light.object).toMatchObject({ shadow: { mapSize: { x: 256, y: 256 }, camera: { left: -9 } } })
    expect(view.refs.light.object.target.matrixWorld.elements[12]).toBe(1)
  })

  test('a removed prop restores the default', async () => {
    const material = new MeshBasicMaterial({ color: 'red' })
    const view = await showScene('<ThreeMesh ref="mesh" v-bind="props"><ThreePlaneGeometry /></ThreeMesh>', {
      state: { props: { material, scale: 3, visible: false, positionX: 9 } },
    })
    await view.set({ props: { scale: undefined, positionX: null } })
    expect([view.pixel(), view.refs.mesh.object.scale.x, material.color.getHex()]).toEqual([
      [255, 255, 255, 255],
      1,
      0xff0000,
    ])
  })

  test('reactive values that change in place are followed, and three gets no proxy', async () => {
    const [position, scale, material] = [
      reactive([0, 0, 0]),
      reactive(new Vector3(1, 1, 1)),
      ref(new MeshBasicMaterial({ color: 'red' })),
    ]
    const view = await showScene(
      '<ThreeMesh ref="mesh" :position :scale :material><ThreePlaneGeometry /></ThreeMesh>',
      { setup: () => ({ position, scale, material }) },
    )
    position[0] = 1
    await frame()
    expect(view.pixel()).toEqual(CLEAR)
    scale.x = 4
    await frame()
    expect([view.pixel(), isProxy(view.refs.mesh.object), isProxy(view.refs.mesh.object.material)]).toEqual([
      RED,
      false,
      false,
    ])
  })

  test('a change to one prop leaves what frame code did to another', async () => {
    const view = await showScene('<ThreeGroup ref="group" :position="[x, 0, 0]" :name />', {
      state: { x: 1, name: 'a' },
    })
    view.refs.group.object.position.y = 7
    await view.set({ name: 'b' })
    expect(view.refs.group.object.position.y).toBe(7)
  })

  test('props that change the shader recompile it, and others do not', async () => {
    const view = await showScene(
      `<ThreeMesh :rotation-y="Math.PI"><ThreePlaneGeometry /><ThreeMeshBasicMaterial v-bind="props" /></ThreeMesh>`,
      { state: { props: { side: 2, color: 'red', opacity: 0.5 } } },
    )
    expect(view.pixel()).toEqual(RED)
    await view.set({ props: { side: 2, color: 'red', opacity: 0.5, transparent: true } })
    expect(view.pixel()[3]).toBeCloseTo(128, -0.5)
    gl.shaderLinks = 0
    await view.set({ props: { side: 2, color: 'blue', opacity: 1, transparent: true } })
    expect([view.pixel(), gl.shaderLinks]).toEqual([BLUE, 0])
  })

  test('shader materials follow their uniforms and their source', async () => {
    const shader = body => `uniform vec3 tint; uniform float gain; void main() { gl_FragColor = vec4(${body}, 1.0); }`
    const gain = ref(1)
    const view = await showScene(
      '<ThreeMesh><ThreePlaneGeometry /><ThreeShaderMaterial :uniforms :fragment-shader /></ThreeMesh>',
      {
        state: { uniforms: { tint: 'red' }, fragmentShader: shader('tint') },
      },
    )
    gl.shaderLinks = 0
    await view.set({ uniforms: { tint: { value: [0, 1, 0] } } })
    expect([view.pixel(), gl.shaderLinks]).toEqual([GREEN, 0])
    await view.set({ uniforms: { tint: 'blue', gain }, fragmentShader: shader('tint * gain') })
    expect(view.pixel()).toEqual(BLUE)
    gain.value = 0
    await frame()
    expect(view.pixel()).toEqual([0, 0, 0, 255])
  })

  test('look-at turns an object, and keeps doing so as it moves', async () => {
    const view = await showScene(`<ThreePerspectiveCamera :position="[x, 0, 5]" :look-at="[0, 0, 0]" />${square()}`, {
      state: { x: 4 },
    })
    await view.set({ x: -4 })
    expect(view.pixel()).toEqual(RED)
  })

  test.each([
    [{ position: [1, 2] }, 'position'],
    [{ positionX: NaN }, 'positionX'],
    [{ scale: 'big' }, 'scale'],
    [{ materialColor: 'reddish' }, 'materialColor'],
    [{ materialMap: '/wood.png' }, 'useTexture'],
    [{ postion: [1, 0, 0] }, 'postion'],
    [{ positionQ: 1 }, 'positionQ'],
    [{ id: 3 }, '"id"'],
    [{ args: 3 }, 'args'],
    [{ rotateX: 1 }, 'rotateX'],
  ])('%o is reported once, and the picture stays', async (bad, word) => {
    const view = await showScene(square('red', 'v-bind="props" :name'), { state: { props: {}, name: 'a' } })
    await view.set({ props: bad })
    await view.set({ name: 'b' })
    expect(view.takeErrors()).toMatchObject([{ name: 'DioramaError', message: expect.stringContaining(word) }])
    expect(view.pixel()).toEqual(RED)
  })

  test("an error goes to the component's own listener first", async () => {
    const [own, outer] = [vi.fn(), vi.fn()]
    await showScene('<ThreeGroup :scale="NaN" @error="own" /><ThreeBoxGeometry />', {
      canvas: '@error="outer"',
      state: { own, outer },
    })
    expect([own.mock.calls, outer.mock.calls]).toMatchObject([
      [[{ code: 'invalid-prop' }]],
      [[{ code: 'invalid-parent' }]],
    ])
  })

  test.each(['ThreeMesh', 'OrbitControls', 'Fog'])('%s says so outside a canvas', async name => {
    const view = await show(`<${name} />`)
    expect(view.takeErrors()).toMatchObject([{ code: 'no-canvas', message: expect.stringContaining(name) }])
  })
})

describe('hierarchy', () => {
  test('new args rebuild an object in its place, with its props and all its children', async () => {
    const view = await showScene(
      `<ThreeInstancedMesh ref="many" name="many" :args="[undefined, undefined, count]"><ThreePlaneGeometry /><ThreeGroup name="child" /></ThreeInstancedMesh><ThreeGroup name="after" />`,
      { state: { count: 1 } },
    )
    const old = view.refs.many.object.add(Object.assign(new Group(), { name: 'by hand' }))
    const { geometry } = old
    await view.set({ count: 2 })
    const next = view.refs.many.object
    expect([next.count, next.geometry === geometry, old.parent]).toEqual([2, true, null])
    expect([
      view.refs.three.scene.children.map(({ name }) => name),
      next.children.map(({ name }) => name).sort(),
    ]).toEqual([
      ['many', 'after'],
      ['by hand', 'child'],
    ])
  })

  test('a geometry follows its args, and keeps the last good ones', async () => {
    const view = await showScene(
      '<ThreeMesh material-color="red"><ThreePlaneGeometry :args="[size, size]" /></ThreeMesh>',
      { state: { size: 1 } },
    )
    await view.set({ size: 9 })
    await view.set({ size: NaN })
    expect([view.pixel(0, 0), view.takeErrors()]).toMatchObject([RED, [{ code: 'invalid-args' }]])
  })

  test('attach names a property, a place in a material array, or a function', async () => {
    const ThreeColor = library.defineThree(Color)
    const detach = vi.fn()
    const view = await showScene(
      `
      <ThreeColor v-if="on" attach="background" :args="['blue']" />
      <ThreeMesh><ThreeBoxGeometry /><ThreeMeshBasicMaterial v-if="on" attach="material-4" color="red" /><ThreeMeshBasicMaterial attach="material-0" /></ThreeMesh>
      <ThreeGroup v-if="on" :attach="() => detach" />`,
      { state: { on: true, detach }, components: { ThreeColor } },
    )
    expect([view.pixel(), view.pixel(0, 0), detach.mock.calls.length]).toEqual([RED, BLUE, 0])
    await view.set({ on: false })
    expect([view.pixel(), detach.mock.calls.length]).toEqual([CLEAR, 1])
  })

  test('buffer attributes make a geometry, and may change their data and their length', async () => {
    const triangle = x => [x - 1, -1, 0, x + 1, -1, 0, x, 1, 0]
    const view = await showScene(
      '<ThreeMesh material-color="red"><ThreeBufferGeometry><ThreeBufferAttribute name="position" :array :item-size="3" /></ThreeBufferGeometry></ThreeMesh>',
      {
        state: { array: new Float32Array(triangle(50)) },
      },
    )
    await view.set({ array: new Float32Array(triangle(0)) })
    expect(view.pixel()).toEqual(RED)
    const live = gl.live()
    await view.set({ array: new Float32Array([...triangle(50), ...triangle(2)]) })
    expect([view.pixel(), view.pixel(0.92, 0.5), gl.live()]).toEqual([CLEAR, RED, live])
  })

  test("a LOD shows the child for the camera's distance", async () => {
    const view = await showScene(
      `<ThreeLOD>${square('blue', 'v-if="far" :lod-distance="8"')}${square('red')}</ThreeLOD>`,
      { canvas: ':camera-position="[0, 0, z]"', state: { z: 5, far: true } },
    )
    for (const [changes, color] of [
      [{}, RED],
      [{ z: 10 }, BLUE],
      [{ far: false }, RED],
    ]) {
      await view.set(changes)
      expect(view.pixel()).toEqual(color)
    }
  })

  test("a primitive mounts, swaps and gives back the user's objects", async () => {
    const [red, blue] = ['red', 'blue'].map(color => new Mesh(new PlaneGeometry(), new MeshBasicMaterial({ color })))
    const view = await showScene('<ThreePrimitive :object :scale="2"><ThreeGroup /></ThreePrimitive>', {
      state: { object: null },
    })
    await view.set({ object: reactive(red) })
    expect([view.pixel(), view.refs.three.scene.children[0] === red]).toEqual([RED, true])
    await view.set({ object: blue })
    expect([view.pixel(), blue.scale.x, blue.children.length, red.children.length, red.parent]).toEqual([
      BLUE,
      2,
      1,
      0,
      null,
    ])
  })

  test('a part that a primitive took goes back into its model, as it was', async () => {
    const [part, other] = [new Group(), new Group()]
    const model = new Group().add(part.translateX(2), other)
    const view = await showScene(
      '<ThreePrimitive :object="model" /><ThreePrimitive v-if="on" :object="part" :position-x="9" />',
      { state: { model, part, on: true } },
    )
    expect([part.parent.type, part.position.x]).toEqual(['Scene', 9])
    await view.set({ on: false })
    expect([model.children.indexOf(part), part.position.x]).toEqual([0, 2])
  })

  test('an object that is mounted twice is reported, and shows in whichever place remains', async () => {
    const object = new Group()
    const view = await showScene(
      '<ThreeGroup v-for="name in names" :key="name" :name><ThreePrimitive :object /></ThreeGroup>',
      { state: { object, names: ['a', 'b', 'c'] } },
    )
    expect(view.takeErrors()[0]).toMatchObject({ code: 'invalid-parent', message: expect.stringContaining('twice') })
    await view.set({ names: ['a', 'c'] })
    await view.set({ names: ['a'] })
    expect(object.parent.name).toBe('a')
    await view.set({ names: [] })
    expect(object.parent).toBeNull()
  })

  test('plain updates skip the render where Vue allows it, and mix with those that cannot', async () => {
    const view = await showScene('<ThreeMesh ref="mesh" v-bind="props" />', {
      state: { props: { position: [1, 0, 0], name: 'a' } },
    })
    const { subTree } = view.refs.mesh.$
    await view.set({ props: { position: [2, 0, 0], name: 'b' } })
    expect(view.refs.mesh.object).toMatchObject({ position: { x: 2 }, name: 'b' })
    expect(view.refs.mesh.$.subTree === subTree, 'the render was skipped').toBe(
      inject('hasSpeedUps') && version.startsWith('3.5.'),
    )
    const position = reactive([3, 0, 0])
    await view.set({ props: { position, scale: 2 } })
    position[0] = 4
    await frame()
    expect(view.refs.mesh.object).toMatchObject({ position: { x: 4 }, scale: { x: 2 }, name: '' })
  })

  test('meshes that lose their geometry and material props get defaults of their own', async () => {
    const view = await showScene('<ThreeMesh v-for="i in 2" :key="i" ref="meshes" v-bind="props" />', {
      state: { props: { geometry: new PlaneGeometry(), material: new MeshBasicMaterial() } },
    })
    await view.set({ props: {} })
    const [first, second] = view.refs.meshes.map(({ object }) => object)
    const dispose = vi.spyOn(first.material, 'dispose')
    expect([first.material === second.material, first.geometry === second.geometry, view.pixel()]).toEqual([
      false,
      false,
      CLEAR,
    ])
    view.unmount()
    expect(dispose).toHaveBeenCalledOnce()
  })

  // Vapor tells a component nothing of its directives.
  test.skipIf(inject('isVapor'))('v-show and events that it lacks get a warning in development', async () => {
    const view = await showScene('<ThreeMesh v-show="true" @mouseenter="() => {}" @click.once="() => {}" />')
    expect(view.warnings.splice(0)).toEqual([
      expect.stringContaining(':visible'),
      expect.stringContaining('@pointerenter'),
    ])
  })

  test('a slot that comes after the first render fills its own component', async () => {
    const isOn = ref(false)
    const Late = () =>
      h(library.ThreeGroup, { name: 'group' }, isOn.value ? () => h(library.ThreeMesh, { name: 'mesh' }) : undefined)
    const view = await showScene('<Late />', { components: { Late } })
    isOn.value = true
    await frame()
    expect(view.refs.three.scene.getObjectByName('mesh').parent.name).toBe('group')
  })

  test('what a KeepAlive holds is in the scene when the canvas is ready', async () => {
    const counts = []
    const onReady = ({ scene }) => counts.push(scene.children.length)
    await showScene('<KeepAlive><Red /></KeepAlive>', {
      canvas: '@ready="onReady"',
      state: { onReady },
      components: { Red: { template: square() } },
    })
    expect(counts).toEqual([1])
  })

  test('KeepAlive and Suspense inside the canvas decide what shows', async () => {
    let finish
    const Slow = {
      template: square('blue'),
      setup: () =>
        new Promise(resolve => {
          finish = () => resolve({})
        }),
    }
    const view = await showScene(
      `
      <KeepAlive><Red v-if="red" /></KeepAlive>
      <Suspense v-if="slow"><ThreeGroup>${square('lime', ':position-x="2"')}<Slow /></ThreeGroup></Suspense>`,
      { state: { red: true, slow: false }, components: { Red: { template: square('red') }, Slow } },
    )
    const [mesh] = view.refs.three.scene.children
    await view.set({ red: false })
    expect(view.pixel()).toEqual(CLEAR)
    await view.set({ red: true })
    expect([view.pixel(), view.refs.three.scene.children[0] === mesh]).toEqual([RED, true])
    await view.set({ red: false, slow: true })
    expect(view.picture().coverage()).toBe(0)
    finish()
    await until(() => view.pixel()[2])
    expect(view.pixel(0.9, 0.5)).toEqual(GREEN)
  })

  // Vue cannot hot-reload an ordinary component in a Vapor slot.
  test.skipIf(inject('isVapor'))('a hot reload duplicates nothing', async () => {
    const version = color => ({ __hmrId: 'hot', template: `<ThreeGroup>${square(color)}</ThreeGroup>` })
    __VUE_HMR_RUNTIME__.createRecord('hot', version('red'))
    const view = await showScene('<Hot />', { components: { Hot: version('red') } })
    const live = gl.live()
    __VUE_HMR_RUNTIME__.reload('hot', version('blue'))
    await frame()
    expect([view.pixel(), view.refs.three.scene.children.length, gl.live()]).toEqual([BLUE, 1, live])
  })
})

describe('ready-made components', () => {
  test('every geometry draws', async () => {
    const path = new CurvePath()
    path.add(new LineCurve3(new Vector3(-1, 0, 0), new Vector3(1, 0, 0)))
    const args = {
      ThreeEdgesGeometry: [new BoxGeometry()],
      ThreeWireframeGeometry: [new BoxGeometry()],
      ThreeTubeGeometry: [path],
      ThreePolyhedronGeometry: [
        [1, 0, 1, 0, 1, 1, -1, 0, 1],
        [0, 1, 2],
      ],
    }
    const view = await showScene('<ThreeLineSegments><component :is="name" :args /></ThreeLineSegments>', {
      state: { name: 'ThreeBufferGeometry', args: undefined },
    })
    const names = named('Geometry').filter(name => !name.endsWith('BufferGeometry'))
    expect(names).toHaveLength(22)
    for (const name of names) {
      await view.set({ name, args: args[name] })
      expect(
        view.picture().coverage(color => color[3] > 0),
        name,
      ).toBeGreaterThan(0.003)
    }
  })

  test('every material draws on its kind of object', async () => {
    const objects = {
      ThreeLineBasicMaterial: 'ThreeLine',
      ThreeLineDashedMaterial: 'ThreeLineLoop',
      ThreePointsMaterial: 'ThreePoints',
      ThreeSpriteMaterial: 'ThreeSprite',
    }
    const raw = {
      vertexShader: 'attribute vec3 position; void main() { gl_Position = vec4(position, 1.0); }',
      fragmentShader: 'void main() { gl_FragColor = vec4(1.0); }',
    }
    const view = await showScene(
      '<component :is="object" ref="object"><ThreePlaneGeometry v-if="object !== \'ThreeSprite\'" /><component :is="name" v-bind="props" /></component>',
      {
        state: { object: 'ThreeMesh', name: 'ThreeMeshBasicMaterial', props: {} },
      },
    )
    for (const name of named('Material').filter(name => name !== 'ThreeMeshDistanceMaterial')) {
      gl.drawCalls = 0
      await view.set({
        name,
        object: objects[name] ?? 'ThreeMesh',
        props: { name, ...(name === 'ThreeRawShaderMaterial' && raw) },
      })
      expect([
        `Three${view.refs.object.object.material.type}`,
        gl.drawCalls,
        view.picture().coverage(color => color[3] > 0) > 0,
      ]).toEqual([name, 1, name !== 'ThreeShadowMaterial'])
    }
  })

  test('every light lights', async () => {
    const view = await showScene(
      '<component :is="name" v-if="name" color="red" :intensity="5" :position-z="1" /><ThreeMesh><ThreePlaneGeometry /><ThreeMeshStandardMaterial /></ThreeMesh>',
      { state: { name: '' } },
    )
    for (const name of named('Light')) {
      await view.set({ name: '' })
      expect(view.pixel()).toEqual([0, 0, 0, 255])
      await view.set({ name })
      await until(() => view.pixel()[0] > 150)
    }
  })

  test('defineThree makes a component of any class', async () => {
    const view = await showScene('<Grid :args="[4, 2, `red`]" :rotation-x="Math.PI / 2" />', {
      components: { Grid: library.defineThree(GridHelper) },
    })
    expect(view.picture().coverage(([red, green]) => red > 100 && !green)).toBeGreaterThan(0.02)
  })
})

test('an instanced geometry draws a copy for each item of its instanced attribute, and follows both', async () => {
  const view = await showScene(
    `<ThreeMesh :frustum-culled="false">
    <ThreeInstancedBufferGeometry :instance-count="shifts.length">
      <ThreeBufferAttribute attach="attributes-position" :args="[corners, 3]" />
      <ThreeInstancedBufferAttribute attach="attributes-shift" :args="[shifts, 1]" />
    </ThreeInstancedBufferGeometry>
    <ThreeShaderMaterial vertex-shader="attribute float shift; void main() { gl_Position = vec4(position.x + shift, position.yz, 1.0); }"
      fragment-shader="void main() { gl_FragColor = vec4(1.0, 0.0, 0.0, 1.0); }" />
  </ThreeMesh>`,
    { state: { corners: new Float32Array([-0.2, -1, 0, 0.2, -1, 0, 0, 1, 0]), shifts: new Float32Array([-0.5, 0.5]) } },
  )
  const row = () => [0.25, 0.5, 0.75].map(x => view.pixel(x, 0.7))
  expect(row()).toEqual([RED, CLEAR, RED])
  await view.set({ shifts: new Float32Array([-0.5, 0, 0.5]) })
  expect(row()).toEqual([RED, RED, RED])
})

test('a light probe lights a surface, and follows its intensity', async () => {
  const sh = new SphericalHarmonics3()
  sh.coefficients[0].set(4, 0, 0)
  const view = await showScene(
    '<ThreeLightProbe :args="[sh]" :intensity /><ThreeMesh><ThreePlaneGeometry /><ThreeMeshLambertMaterial /></ThreeMesh>',
    { state: { sh, intensity: 1 } },
  )
  expect(view.pixel()).toEqual(RED)
  await view.set({ intensity: 0 })
  expect(view.pixel()).toEqual([0, 0, 0, 255])
})

test('a move is drawn when it comes with a change that needs a full update, and swapped objects keep their own places', async () => {
  const [first, second] = [new Mesh(), new Mesh()]
  const view = await showScene(
    `<ThreeMesh :position="[x, 0, 0]" :geometry :user-data="{ id: 1 }" />
    <ThreePrimitive v-for="(object, i) in objects" :key="i" :position="[x, i, 0]" :object />`,
    { state: { x: 0, geometry: new PlaneGeometry(), objects: [first, second] } },
  )
  await view.set({ x: 9, objects: [second, first] })
  expect([view.pixel(), second.position.toArray(), first.position.toArray()]).toEqual([CLEAR, [9, 0, 0], [9, 1, 0]])
})
