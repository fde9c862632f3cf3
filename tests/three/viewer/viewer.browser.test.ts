import axe from 'axe-core'
import { Group, MeshStandardMaterial } from 'three'
import { afterEach, describe, expect, inject, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { scheduler, Viewer } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { box, boxWithVariant, holdRequests, riggedSquare, toGlb, twoBoxes } from '../../support/models'
import { picture, stripes } from '../../support/pixels'
import { frame, layout, settle, show, until } from '../../support/three'

const [cube, pair] = await Promise.all([toGlb(box('Box', 'red')), twoBoxes()])
const isRed = ([red, green, , alpha]) => red > 150 && green < 80 && alpha > 250
const isBlue = ([red, , blue, alpha]) => blue > 150 && red < 80 && alpha > 250
const isShadow = ([red, , , alpha]) => red === 0 && alpha > 20 && alpha < 200
const role = (view, name) => view.parent.querySelector(`[role=${name}]`)

afterEach(async () => {
  vi.restoreAllMocks()
  await commands.emulateMedia({ reducedMotion: 'no-preference' })
})

const mountViewer = (props, slots = '', options = {}) =>
  show(`<Viewer ref="viewer" alt="A model" v-bind="props">${slots}</Viewer>`, { ...options, state: { props } })

async function showViewer(props, slots, options) {
  const view = await mountViewer(props, slots, options)
  await until(() => view.refs.viewer.model && view.picture().coverage())
  return view
}

function expectFramed(view, least = 0.55) {
  const drawn = view.picture()
  const { left, right, top, bottom, width, height } = drawn.box()
  expect([left > 0, top > 0, right < drawn.width, bottom < drawn.height], 'nothing is cut off').toEqual([
    true,
    true,
    true,
    true,
  ])
  expect(Math.max(width, height) / Math.min(drawn.width, drawn.height)).toBeGreaterThan(least)
}

describe('framing', () => {
  test('is the same for a model of any scale and offset', async () => {
    const view = await showViewer({ src: cube })
    const plain = view.picture()
    expectFramed(view)
    for (const [scale, offset] of [
      [1e-5, 0],
      [1e6, 0],
      [1, 1e6],
      [0.001, -40],
    ]) {
      const mesh = box('Box', 'red', offset)
      mesh.scale.setScalar(scale)
      const { model } = view.refs.viewer
      await view.set({ props: { src: await toGlb(mesh) } })
      await until(() => view.refs.viewer.model !== model)
      await frame()
      expect(view.picture().difference(plain), `${scale} at ${offset}`).toBeLessThan(0.5)
    }
  })

  test('holds through a resize to a tall shape', async () => {
    const view = await showViewer({ src: pair, animation: false })
    view.parent.style.cssText = 'width: 60px; height: 160px'
    await layout()
    await frame()
    expectFramed(view)
  })

  test('fit frames a skinned model in its present pose', async () => {
    const view = await showViewer({ src: await riggedSquare(), animation: false, azimuth: 0, elevation: 0 })
    view.refs.viewer.nodes.Hip.position.x = 30
    view.refs.viewer.fit()
    await settle()
    expectFramed(view)
  })

  test('focus glides to a node, and resetCamera back', async () => {
    const view = await showViewer({ src: pair, animation: false })
    const first = view.picture()
    view.refs.viewer.focus('Right')
    expect(await settle()).toBeGreaterThan(20)
    expect([isBlue(view.pixel()), view.picture().coverage(isBlue) > first.coverage(isBlue) * 2]).toEqual([true, true])
    view.refs.viewer.resetCamera()
    await settle()
    expect(view.picture().difference(first)).toBeLessThan(0.1)
    view.refs.viewer.focus('Middle')
    expect(view.takeErrors()).toMatchObject([{ code: 'unknown-name' }])
  })
})

describe('look', () => {
  test('lights a white model neutrally, follows exposure and environment, and survives a context loss', async () => {
    const src = await toGlb(box('Box', 'white', 0, MeshStandardMaterial))
    const view = await showViewer({ src })
    const [red, green, blue] = view.pixel()
    expect([red > 190, green, blue, scheduler.isRunning]).toEqual([true, red, red, false])
    const before = view.picture()
    await loseAndRestore(view.refs.viewer.renderer.getContext())
    await frame()
    expect(view.picture().difference(before)).toBe(0)
    await view.set({ props: { src, exposure: 0.2 } })
    expect(view.pixel()[0]).toBeLessThan(red - 60)
    await view.set({
      props: { src, environment: await stripes(['blue'], { width: 64, height: 32 }), background: true },
    })
    await until(() => isBlue(view.pixel()) && isBlue(view.pixel(0, 0)))
  })

  test('an environment that fails is reported, and the studio light stands in', async () => {
    const view = await showViewer({ src: cube, environment: '/samples/none.hdr' })
    expect([view.takeErrors(), view.refs.viewer.scene.environment.isTexture]).toMatchObject([
      [{ code: 'not-found' }],
      true,
    ])
  })

  test('the ground shadow lies under the model, is not redrawn for an orbit, and can be turned off', async () => {
    const root = new Group().add(box('Near', 'red', -2), box('High', 'blue', 2))
    root.children[0].position.z = 2
    root.children[1].position.y = 3
    const src = await toGlb(root)
    const view = await showViewer({ src, shadow: 1, azimuth: 0, elevation: 0.7 }, '', {
      style: 'width: 128px; height: 128px',
    })
    const { x, y } = view.refs.viewer.worldToScreen({ x: -2, y: -0.5, z: 2.7 })
    const mirrored = view.refs.viewer.worldToScreen({ x: -2, y: -0.5, z: -0.7 })
    expect([isShadow(view.pixel(x / 128, y / 128)), view.pixel(mirrored.x / 128, mirrored.y / 128)[3]]).toEqual([
      true,
      0,
    ])
    gl.drawCalls = 0
    view.refs.viewer.render()
    expect(gl.drawCalls).toBe(3)
    await view.set({ props: { src, shadow: 0, azimuth: 0, elevation: 0.7 } })
    expect(view.pixel(x / 128, y / 128)[3]).toBe(0)
  })

  test('plays the first clip, follows the animation and variant props, and takes a snapshot', async () => {
    const view = await showViewer({ src: pair })
    expect([view.refs.viewer.player.current.value, scheduler.isRunning]).toEqual(['Rise', true])
    await view.set({ props: { src: pair, animation: false } })
    await settle(2)
    await view.set({ props: { src: await boxWithVariant(), variant: 'Ocean' } })
    await until(() => view.refs.viewer.variants.length)
    expect(isBlue(picture(await createImageBitmap(await view.refs.viewer.snapshot())).at())).toBe(true)
  })

  test('its slot is inside the canvas, and gets the nodes', async () => {
    const view = await showViewer(
      { src: cube },
      '<template #default="{ nodes }"><ThreeMesh v-if="nodes.Box" material-color="blue"><ThreeSphereGeometry /></ThreeMesh></template>',
    )
    expect(isBlue(view.pixel())).toBe(true)
  })
})

describe('loading', () => {
  test('shows the poster and progress, announces the end, and emits in order', async () => {
    const requests = holdRequests()
    const log = []
    const view = await mountViewer({
      src: '/held/a.glb',
      poster: URL.createObjectURL(await stripes(['lime'])),
      onProgress: value => log.push(value),
      onLoad: ({ model, animations }) => log.push(model.type, animations),
    })
    await until(() => requests.length)
    const finish = requests[0].begin(cube)
    await until(() => role(view, 'progressbar').ariaValueNow === '50')
    expect([view.parent.querySelector('img').alt, role(view, 'status').textContent]).toEqual([
      'A model',
      'Loading the 3D model',
    ])
    expect((await axe.run(view.parent)).violations).toEqual([])
    finish()
    await until(() => !view.parent.querySelector('img'))
    expect([
      isRed(view.pixel()),
      role(view, 'progressbar'),
      role(view, 'status').textContent,
      log[0],
      log.slice(-3),
    ]).toEqual([true, null, '3D model loaded', 0.5, [1, 'Group', []]])
    expect((await axe.run(view.parent)).violations).toEqual([])
  })

  test('a failure is shown as text and announced, and the old model stays', async () => {
    const onError = vi.fn()
    const view = await showViewer({ src: cube }, '', { style: 'width: 400px; height: 300px' })
    await view.set({ props: { src: new File([], '<img src=x>.glb'), onError } })
    await until(() => onError.mock.calls.length)
    expect([onError.mock.calls, view.parent.querySelector('img'), isRed(view.pixel())]).toMatchObject([
      [[{ code: 'empty-file' }]],
      null,
      true,
    ])
    expect(role(view, 'alert').textContent).toContain('<img src=x>.glb')
    expect((await axe.run(view.parent)).violations).toEqual([])
  })

  test('slots replace the poster, the progress bar and the error display', async () => {
    const requests = holdRequests()
    const view = await mountViewer(
      { src: '/held/a.glb', onError() {}, labels: { loading: 'Lädt' } },
      `
      <template #poster><i>poster</i></template><template #progress="{ progress }"><i>{{ progress }}</i></template><template #error="{ error }"><i>{{ error.code }}</i></template>`,
    )
    const texts = () => [...view.parent.querySelectorAll('i')].map(element => element.textContent)
    expect([texts(), role(view, 'status').textContent]).toEqual([['poster', '0'], 'Lädt'])
    await until(() => requests.length)
    requests[0].answer('', 404)
    await until(() => texts()[1] === 'not-found')
  })

  test('without WebGL it says so', async () => {
    gl.isAvailable = false
    const view = await mountViewer({ src: cube })
    expect([role(view, 'alert').textContent, view.takeErrors()]).toMatchObject([
      expect.stringContaining('WebGL'),
      [{ code: 'webgl-unavailable' }],
    ])
  })

  test('a lazy Viewer has no context and no download until it is near', async () => {
    const requests = holdRequests()
    const view = await mountViewer({ src: '/held/a.glb', loading: 'lazy' }, '', {
      style: 'width: 64px; height: 64px; margin-top: 3000px',
    })
    await layout()
    expect([requests.length, gl.contexts]).toEqual([0, 0])
    view.parent.scrollIntoView()
    await until(() => requests.length)
    requests[0].answer(cube)
    await until(() => view.picture().coverage(isRed))
  })

  test('ten Viewers of one URL cause one download, and all draw', async () => {
    const requests = holdRequests()
    const view = await show('<Viewer v-for="i in 10" :key="i" src="/held/a.glb" :width="40" :height="40" />', {
      style: 'display: flex',
    })
    await until(() => requests.length)
    requests[0].answer(cube)
    await until(() => Array.from({ length: 10 }, (_, i) => isRed(view.picture(i).at())).every(Boolean))
    expect(requests).toHaveLength(1)
  })

  test('hydrates its server placeholder without a warning', async () => {
    const make = () => createSSRApp({ render: () => h(Viewer, { src: cube, alt: 'A cube', width: 64, height: 64 }) })
    const warn = vi.spyOn(console, 'warn')
    const element = document.body.appendChild(document.createElement('div'))
    element.innerHTML = await renderToString(make())
    const app = make()
    app.mount(element)
    await until(() => isRed(picture(element.querySelector('canvas')).at()))
    app.unmount()
    element.remove()
    expect(warn.mock.calls.filter(([message]) => String(message).includes('Vue'))).toEqual([])
  })
})

describe('input', () => {
  test('the keyboard orbits, zooms and resets', async () => {
    const view = await showViewer({ src: cube })
    const { position } = view.refs.viewer.camera
    const first = position.clone()
    const press = key => commands.key('press', key).then(() => settle())
    role(view, 'group').focus()
    await press('ArrowLeft')
    expect([position.x > first.x, position.length()]).toEqual([true, expect.closeTo(first.length())])
    await press('+')
    expect(position.length()).toBeCloseTo(first.length() * 0.85)
    await press('Home')
    expect(position.distanceTo(first)).toBeLessThan(1e-6)
  })

  test('orbit settings leave the wheel to the page, and limit the camera', async () => {
    const view = await showViewer({ src: cube, orbit: { enableZoom: false, maxPolarAngle: 0.5 } }, '', {
      style: 'width: 64px; height: 64px; padding-bottom: 3000px',
    })
    const { position } = view.refs.viewer.camera
    await view.set({ props: { src: cube, orbit: { enableZoom: false, maxPolarAngle: 0.5, maxDistance: 2 } } })
    expect([position.length(), position.y]).toEqual([expect.closeTo(2), expect.closeTo(2 * Math.cos(0.5))])
    await commands.mouse('wheel', 30, 30, { deltaY: 20 })
    await expect.poll(() => scrollY).toBeGreaterThan(0)
  })

  test('a sideways swipe orbits, and a vertical one scrolls the page', async () => {
    const view = await showViewer({ src: cube }, '', { style: 'width: 200px; height: 200px; padding-bottom: 3000px' })
    const { x } = view.refs.viewer.camera.position
    async function swipe(dx, dy) {
      for (let i = 0; i < 6; i++) await commands.touch(i ? 'touchMove' : 'touchStart', [[50 + dx * i, 180 + dy * i]])
      await commands.touch('touchEnd', [])
    }
    await swipe(10, 0)
    await settle()
    expect([view.refs.viewer.camera.position.x < x - 1, scrollY]).toEqual([true, 0])
    await swipe(0, -20)
    await expect.poll(() => scrollY, { timeout: 3000 }).toBeGreaterThan(20)
  })

  test('auto-rotate, animation and glides stop for reduced motion', async () => {
    const view = await showViewer({ src: pair, autoRotate: true })
    const { x } = view.refs.viewer.camera.position
    await frame(20)
    expect(view.refs.viewer.camera.position.x).not.toBeCloseTo(x)
    await commands.emulateMedia({ reducedMotion: 'reduce' })
    await layout()
    await settle(3)
    view.refs.viewer.focus('Right')
    await settle(2)
    expect(isBlue(view.pixel())).toBe(true)
  })
})

describe.skipIf(!inject('hasSamples'))('real models', () => {
  test('shows the wicker chair framed and lit, then sleeps; and the fox, moving', async () => {
    const view = await showViewer({ src: '/samples/models/WickerChair/WickerChair.glb' }, '', {
      style: 'width: 128px; height: 96px',
    })
    expectFramed(view)
    expect(view.picture().coverage(([red, , blue, alpha]) => alpha > 250 && red > 90 && red > blue)).toBeGreaterThan(
      0.03,
    )
    await settle(2)
    await view.set({ props: { src: '/samples/models/Fox/Fox.glb', animation: 'Run' } })
    await until(() => view.refs.viewer.player.current.value === 'Run')
    await frame()
    const before = view.picture()
    await frame(3, 0.1)
    expectFramed(view)
    expect(view.picture().difference(before)).toBeGreaterThan(1)
  })
})
