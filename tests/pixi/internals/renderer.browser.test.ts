import {
  AlphaFilter,
  Container,
  EventsTicker,
  ExternalSource,
  Graphics,
  HTMLText,
  Mesh,
  MeshGeometry,
  RenderTexture,
  Sprite,
  Text,
  Texture,
  Ticker,
} from 'pixi.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as engine from '../../../src/core/pixi/canvas/engine'
import { PoolScreen } from '../../../src/core/pixi/internals/PoolScreen'
import { rebuildGroups } from '../../../src/core/pixi/internals/renderGroups'
import * as shared from '../../../src/core/pixi/internals/sharedContext'
import { gl, loseAndRestore } from '../../support/gl'
import { CLEAR, RED, stripes } from '../../support/pixels'
import { group, square, startDevice } from './support'

const filtered = () => group(square('red', 32, { filters: new AlphaFilter() }))

test('engine: Pixi has all that the library imports', () => {
  expect(Object.keys(engine).filter(name => engine[name] === undefined)).toEqual([])
})

describe('QuietRenderer', () => {
  test("Pixi's test context is given back, and no renderer opens another", async () => {
    const { draw } = await startDevice()
    draw(filtered())
    expect(gl.contexts).toBe(1)
  })

  test('it joins no global ticker, and does its housekeeping after a draw', async () => {
    const { renderer, draw } = await startDevice()
    const chore = vi.fn()
    renderer.scheduler.repeat(chore, 0, false)
    draw(group())
    expect(chore).toHaveBeenCalledOnce()
    expect(Ticker.system.count).toBe(0)
    expect(EventsTicker.events).toBeUndefined()
  })

  test('it frees its GL objects, and leaves the context alive', async () => {
    const { device, context, draw } = await startDevice()
    draw(filtered())
    device.dispose()
    expect(context.isContextLost()).toBe(false)
    expect(gl.live()).toEqual({ Buffer: 0, Texture: 0, Program: 0, Framebuffer: 0, Renderbuffer: 0, VertexArray: 0 })
  })
})

describe('Backports', () => {
  test.each([
    ['render group', () => group(square()), container => container.destroy()],
    [
      'geometry',
      () => new Mesh({ geometry: Object.assign(new MeshGeometry({}), { batchMode: 'no-batch' }) }),
      mesh => {
        const { geometry } = mesh
        mesh.destroy()
        geometry.destroy(true)
      },
    ],
  ])('a destroyed %s leaves no buffer or vertex array', async (_, create, destroy) => {
    const { draw } = await startDevice()
    const root = group(square())
    draw(root)
    const { Buffer, VertexArray } = gl.live()
    const child = root.addChild(create())
    draw(root)
    expect(gl.live().VertexArray).toBeGreaterThan(VertexArray)
    destroy(child)
    expect(gl.live()).toMatchObject({ Buffer, VertexArray })
  })

  test('a texture that was drawn into keeps no listener of a destroyed renderer', async () => {
    const { device, renderer } = await startDevice()
    const target = RenderTexture.create({ width: 8, height: 8 })
    const before = target.source.listenerCount('destroy')
    renderer.render({ container: group(square()), target })
    expect(target.source.listenerCount('destroy')).toBeGreaterThan(before)
    device.dispose()
    expect(target.source.listenerCount('destroy')).toBe(before)
  })

  test('what is unused for long is freed, and shows again when it returns', async () => {
    const { renderer, draw } = await startDevice()
    const root = group(square('red', 4))
    draw(root)
    const resource = await createImageBitmap(await stripes(['blue']))
    const children = [new Sprite(Texture.from(resource)), new Text({ text: 'M', style: { fill: 'red' } })]
    const unused = root.addChild(new Container({ children }))
    const before = draw(root)
    const textures = gl.live().Texture
    unused.visible = false
    const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 2 * renderer.gc.maxUnusedTime)
    onTestFinished(() => now.mockRestore())
    draw(root)
    renderer.gc.run()
    // The text's texture goes back to Pixi's pool.
    expect(gl.live().Texture).toBe(textures - 1)
    unused.visible = true
    expect(draw(root).difference(before)).toBe(0)
  })

  describe.each([
    ['graphics', () => new Graphics().circle(16, 16, 12).fill('red')],
    ['text', () => new Text({ text: 'M', style: { fill: 'red' } })],
    ['HTML text', () => new HTMLText({ text: 'M', style: { fill: 'red' } })],
  ])('unchanged %s', (_, create) => {
    async function drawFirst() {
      const first = await startDevice()
      const root = group(create())
      await expect.poll(() => first.draw(root).coverage()).toBeGreaterThan(0)
      return { ...first, root, before: first.draw(root) }
    }

    test('shows in another renderer', async () => {
      const { root, before } = await drawFirst()
      const { draw } = await startDevice()
      rebuildGroups(root)
      await expect.poll(() => draw(root).difference(before)).toBe(0)
    })

    test('shows after a context loss', async () => {
      const { root, before, context, draw } = await drawFirst()
      await loseAndRestore(context)
      rebuildGroups(root)
      await expect.poll(() => draw(root).difference(before)).toBe(0)
    })
  })

  test('after resetState it sets the viewport and the clear colour again', async () => {
    const { renderer, context, draw } = await startDevice()
    const root = group(square('red', 24))
    renderer.background.color = 'blue'
    const before = draw(root)
    context.viewport(0, 0, 1, 1)
    context.clearColor(0, 1, 0, 1)
    renderer.resetState()
    expect(draw(root).difference(before)).toBe(0)
  })

  test('after resetState it binds the empty texture again', async () => {
    const { renderer, context, draw } = await startDevice()
    const root = group(new Sprite({ width: 32, height: 32 }))
    draw(root)
    context.activeTexture(context.TEXTURE0)
    context.bindTexture(context.TEXTURE_2D, null)
    renderer.resetState()
    expect(draw(root).at()).toEqual(CLEAR)
  })
})

test('PoolScreen: pictures of two sizes that are drawn in turn keep their filter textures', async () => {
  const { device, draw } = await startDevice()
  const root = filtered()
  const screens = [24, 28].map(side => ({ screen: new PoolScreen(), size: { width: side, height: side, dpr: 1 } }))
  function drawBoth() {
    for (const { screen, size } of screens) {
      screen.resize(size)
      device.resize(size)
      expect(draw(root).at()).toEqual(RED)
    }
  }
  drawBoth()
  const createTexture = vi.spyOn(device.gl, 'createTexture')
  drawBoth()
  expect(createTexture).not.toHaveBeenCalled()
  for (const { screen } of screens) screen.dispose()
})

describe('sharedContext', () => {
  test("a texture's upload, the unbinding of a vertex array and a restore go through the guard", async () => {
    const calls = []
    function guard(object, methods) {
      for (const name of methods) {
        const method = object[name].bind(object)
        object[name] = (...args) => calls.push(name) && method(...args)
      }
    }
    const beforeStart = renderer => shared.guardCallsOutsideDraws(renderer, guard)
    const { renderer, context, draw } = await startDevice({ beforeStart })
    const texture = Texture.from({ resource: new Uint8Array(4), width: 1, height: 1 })
    draw(group(new Sprite(texture)))
    for (const [name, cause] of Object.entries({
      onSourceUpdate: () => texture.source.update(),
      onStyleChange: () => texture.source.style.update(),
      getPixels: () => renderer.extract.pixels(texture),
      unbind: () => renderer.resetState(),
      emit: () => loseAndRestore(context),
    })) {
      calls.length = 0
      await cause()
      expect(calls).toContain(name)
    }
  })

  test('a destroyed renderer is told from a live one', async () => {
    const { device, renderer } = await startDevice()
    expect(shared.isDestroyed(renderer)).toBe(false)
    device.dispose()
    expect(shared.isDestroyed(renderer)).toBe(true)
  })

  test('the resolution is swapped without a resize', async () => {
    const { renderer } = await startDevice({ dpr: 2 })
    expect(shared.swapResolution(renderer, 3)).toBe(2)
    expect(renderer.resolution).toBe(3)
    expect(renderer.canvas.width).toBe(64)
  })

  test('a GL texture goes out and comes back in, and its destroyed source lets the renderer go', async () => {
    const { renderer, draw } = await startDevice()
    const target = RenderTexture.create({ width: 32, height: 32 })
    renderer.render({ container: group(square('red', 32)), target })
    const resource = shared.glTextureOf(renderer, target.source)
    const source = new ExternalSource({ resource, renderer, width: 32, height: 32 })
    expect(draw(group(new Sprite(new Texture({ source })))).at()).toEqual(RED)
    shared.destroyExternalSource(source)
    expect(Object.values(source).includes(renderer)).toBe(false)
  })
})
