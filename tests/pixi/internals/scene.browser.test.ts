import {
  AlphaFilter,
  Container,
  EventsTicker,
  FederatedPointerEvent,
  Graphics,
  GraphicsContext,
  Particle,
  ParticleContainer,
  RenderLayer,
  Text,
  TextStyle,
  Texture,
} from 'pixi.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as containers from '../../../src/core/pixi/internals/containers'
import { finishCulling, isCulled, setCulled, skipCulledChildren } from '../../../src/core/pixi/internals/culling'
import { CullingBoundary } from '../../../src/core/pixi/internals/CullingBoundary'
import * as groups from '../../../src/core/pixi/internals/renderGroups'
import { destroyContainer, redrawText, replaceDrawing } from '../../../src/core/pixi/internals/views'
import { gl } from '../../support/gl'
import { BLUE, CLEAR, RED } from '../../support/pixels'
import { group, square, startDevice } from './support'

function changesOf(root) {
  const labels = new Set()
  groups.forEachChange(root, container => labels.add(container.label))
  return [...labels].sort()
}

describe('renderGroups', () => {
  test.each([
    ['a move', sprite => sprite.position.set(1)],
    ['a new anchor', sprite => sprite.anchor.set(1)],
    ['a removal', sprite => sprite.removeFromParent()],
  ])('%s in an inner group is a change until the next draw', async (_, change) => {
    const { draw } = await startDevice()
    const sprite = square()
    const root = group(group(sprite))
    draw(root)
    expect(groups.hasChanges(root)).toBe(false)
    change(sprite)
    expect(groups.hasChanges(root)).toBe(true)
    draw(root)
    expect(groups.hasChanges(root)).toBe(false)
  })

  test('the changed containers are visited, and no others', async () => {
    const { draw } = await startDevice()
    const [moved, redrawn, calling, still] = ['moved', 'redrawn', 'calling', 'still'].map(label =>
      square('red', 16, { label }),
    )
    const inner = Object.assign(group(square()), { label: 'inner' })
    const root = group(moved, redrawn, calling, still, inner)
    draw(root)
    expect(groups.hasOnRender(root)).toBe(false)
    moved.x = 1
    redrawn.anchor = 1
    calling.onRender = () => {}
    inner.children[0].x = 1
    expect(changesOf(root)).toEqual(['calling', 'inner', 'moved', 'redrawn'])
    expect(groups.hasOnRender(root)).toBe(true)
    expect(groups.isStructureChanged(root)).toBe(false)
    still.visible = false
    expect(groups.isStructureChanged(root)).toBe(true)
  })

  test('a cached texture keeps its picture until it is rebuilt', async () => {
    const { draw } = await startDevice()
    const [sprite, inner] = [square('red', 32), group()]
    const cached = new Container({ children: [sprite, inner] })
    const root = group(cached)
    cached.cacheAsTexture(true)
    draw(root)
    expect(groups.isInCachedTexture(inner)).toBe(true)
    expect(groups.isInCachedTexture(root)).toBe(false)
    sprite.tint = 'blue'
    expect(groups.hasChanges(root)).toBe(false)
    groups.rebuildGroups(root)
    expect(draw(root).at()).toEqual(BLUE)
  })
})

describe('containers', () => {
  test('a view tells its kind', () => {
    const kinds = [new Container(), square(), new Text(), new ParticleContainer()].map(containers.viewKind)
    expect(kinds).toEqual([undefined, 'sprite', 'text', 'particle'])
  })

  test('masks, hidden children and those of a render layer are not drawn in place', async () => {
    const { draw } = await startDevice()
    const [plain, hidden, layered, mask] = [square(), square('red', 16, { visible: false }), square(), new Graphics()]
    const masked = new Container({ mask })
    const layer = new RenderLayer()
    layer.attach(layered)
    draw(group(plain, hidden, layered, mask, masked, layer))
    expect([plain, hidden, layered, mask].map(containers.isDrawnInPlace)).toEqual([true, false, false, false])
    expect([plain, hidden, mask].map(containers.isShown)).toEqual([true, false, true])
    expect([plain, hidden, mask].map(containers.countsForBounds)).toEqual([true, false, false])
  })

  test('a filter is an effect', () => {
    expect(containers.hasEffects(square())).toBe(false)
    expect(containers.hasEffects(square('red', 16, { filters: new AlphaFilter() }))).toBe(true)
  })

  test('the change count starts at 0, and a move raises it', () => {
    const container = new Container()
    expect(containers.changeCount(container)).toBe(0)
    container.x = 1
    expect(containers.changeCount(container)).toBeGreaterThan(0)
  })

  test('a marked change renews the cached bounds of the parent', () => {
    const child = new Container({ boundsArea: square().bounds.rectangle.clone() })
    const parent = new Container({ children: [child] })
    parent.getLocalBounds()
    child.boundsArea.width = 7
    containers.markChanged(child)
    expect(parent.getLocalBounds().width).toBe(7)
  })

  test('children that were reordered in place are drawn in the new order, and sorted again', async () => {
    const { draw } = await startDevice()
    const root = group(square('red', 32), square('blue', 32))
    draw(root)
    root.children.reverse()
    containers.markReordered(root)
    expect(draw(root).at()).toEqual(RED)
    root.children[0].zIndex = 1
    draw(root)
    root.children.reverse()
    containers.markReordered(root)
    expect(draw(root).at()).toEqual(BLUE)
  })

  test('a sprite takes a child without a warning', () => {
    const spies = ['warn', 'groupCollapsed'].map(name => vi.spyOn(console, name))
    onTestFinished(() => vi.restoreAllMocks())
    const [sprite, child] = [square(), new Graphics()]
    containers.addChildQuietly(sprite, child)
    expect(child.parent).toBe(sprite)
    for (const spy of spies) expect(spy).not.toHaveBeenCalled()
  })

  test('a sprite that forgets its width keeps its scale through a new texture', () => {
    const sprite = square('red', 16)
    expect(containers.storedLength(sprite, 'width')).toBe(16)
    containers.setStoredLength(sprite, 'width', undefined)
    sprite.scale = 2
    sprite.texture = Texture.EMPTY
    expect({ x: sprite.scale.x, y: sprite.scale.y }).toEqual({ x: 2, y: 16 })
  })
})

describe('culling', () => {
  test('a culled view is not drawn, its changes are noted, and it returns up to date', async () => {
    const { draw } = await startDevice()
    const sprite = square('red', 32, { label: 'sprite' })
    const root = group(sprite)
    setCulled(sprite, true)
    expect(isCulled(sprite)).toBe(true)
    expect(draw(root).at()).toEqual(CLEAR)
    sprite.anchor = 0.5
    expect(changesOf(root)).toEqual(['sprite'])
    finishCulling(root)
    expect(draw(root).at()).toEqual(CLEAR)
    setCulled(sprite, false)
    expect(draw(root).box()).toMatchObject({ right: 16, bottom: 16 })
  })

  test('each change to a culled drawing is noted, and the last one shows', async () => {
    const { draw } = await startDevice()
    const graphics = new Graphics({ label: 'graphics' }).rect(0, 0, 32, 32).fill('lime')
    const root = group(graphics)
    draw(root)
    for (const color of ['red', 'blue']) {
      setCulled(graphics, true)
      finishCulling(root)
      draw(root)
      graphics.clear().rect(0, 0, 32, 32).fill(color)
      expect(changesOf(root)).toEqual(['graphics'])
    }
    setCulled(graphics, false)
    expect(draw(root).at()).toEqual(BLUE)
  })

  test('only the listed children are visited, in an inner list too', async () => {
    const { draw } = await startDevice()
    const inner = new Container({ children: [square('red', 32), square('blue', 32)] })
    const content = new Container({ children: [inner, square('blue', 32)] })
    const onlyFirst = { isUsable: true, nextShown: from => (from ? -1 : 0) }
    skipCulledChildren(
      content,
      new WeakMap([
        [content, onlyFirst],
        [inner, onlyFirst],
      ]),
    )
    expect(draw(group(content)).at()).toEqual(RED)
  })
})

describe('views', () => {
  test('destroyed particles leave no buffer', async () => {
    const { draw } = await startDevice()
    const root = group(square())
    draw(root)
    const before = gl.live().Buffer
    const particles = root.addChild(new ParticleContainer({ particles: [new Particle(Texture.WHITE)] }))
    particles.update()
    draw(root)
    expect(gl.live().Buffer).toBeGreaterThan(before)
    destroyContainer(particles)
    expect(gl.live().Buffer).toBe(before)
  })

  test('a shared context or style keeps no listener of a destroyed view', () => {
    const [context, style] = [new GraphicsContext(), new TextStyle()]
    const views = [new Graphics(context), new Text({ style })]
    views.forEach(destroyContainer)
    expect(context.eventNames()).toEqual([])
    expect(style.eventNames()).toEqual([])
  })

  test('a drawing that throws leaves the last one', async () => {
    const { draw } = await startDevice()
    const graphics = new Graphics().rect(0, 0, 32, 32).fill('red')
    expect(() => replaceDrawing(graphics, g => g.rect(0, 0, 32, 32).fill('blue').oops())).toThrow(TypeError)
    expect(draw(group(graphics)).at()).toEqual(RED)
  })

  test('the bounds follow each of two drawings between draws', () => {
    const graphics = new Graphics()
    const parent = new Container({ children: [graphics] })
    for (const width of [4, 8]) {
      replaceDrawing(graphics, g => g.rect(0, 0, width, 1).fill('red'))
      expect(parent.width).toBe(width)
    }
  })

  test('a text is drawn to pixels again', async () => {
    const { draw } = await startDevice()
    const root = group(new Text({ text: 'A' }))
    draw(root)
    const fillText = vi.spyOn(CanvasRenderingContext2D.prototype, 'fillText')
    onTestFinished(() => vi.restoreAllMocks())
    redrawText(root)
    draw(root)
    expect(fillText).toHaveBeenCalled()
  })
})

describe('CullingBoundary', () => {
  async function startBoundary(eventMode) {
    const { draw } = await startDevice()
    const target = square('red', 16, { eventMode })
    const boundary = new CullingBoundary()
    boundary.rootTarget = group(new Container({ children: [target] }))
    draw(boundary.rootTarget)
    function send(type) {
      const event = Object.assign(new FederatedPointerEvent(boundary), { type, pointerId: 1, pointerType: 'mouse' })
      event.global.set(8)
      boundary.mapEvent(event)
    }
    return { boundary, target, send }
  }

  test('what is in a culled container is not hit', async () => {
    const { boundary, target } = await startBoundary('static')
    expect(boundary.objectAt(8, 8)).toBe(target)
    setCulled(target.parent, true)
    expect(boundary.objectAt(8, 8)).toBeUndefined()
  })

  test.each(['static', 'dynamic'])("a move finds a %s object, and leaves the app's ticker alone", async mode => {
    const { boundary, target, send } = await startBoundary(mode)
    const isDynamic = mode === 'dynamic'
    EventsTicker.pauseUpdate = isDynamic
    send('pointermove')
    boundary.objectAt(8, 8)
    expect(boundary.hoveredBy(1)).toBe(target)
    expect(boundary.hasMetDynamic).toBe(isDynamic)
    expect(EventsTicker.pauseUpdate).toBe(isDynamic)
  })

  test('contextmenu bubbles from the object, once', async () => {
    const { target, send } = await startBoundary('static')
    const targets = []
    Object.assign(target.parent, { eventMode: 'static' }).on('contextmenu', event => targets.push(event.target.uid))
    send('contextmenu')
    expect(targets).toEqual([target.uid])
  })
})
