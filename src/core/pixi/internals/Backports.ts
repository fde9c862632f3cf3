import {
  type Geometry,
  type Rectangle,
  RenderGroup,
  type Text,
  TextureSource,
  type ViewContainer,
  type WebGLRenderer,
} from 'pixi.js'
import { markStructureChanged } from './renderGroups'

/** The caches of GL state in Pixi's render target adaptor. */
interface TargetCaches {
  _viewPortCache: Rectangle
  _clearColorCache: number[]
}

/** A list that Pixi's garbage collector watches. Textures, buffers and geometries have the members that are read. */
interface CollectedList {
  context: Record<string, Record<string, ViewContainer | null>>
  hash: string
  type: 'resource' | 'renderable'
  priority: number
}

type TextPipe = WebGLRenderer['renderPipes']['text']

/** Pixi's key for a text that it has not drawn to pixels yet. */
const NO_TEXT = '--'

const unload = (geometry: Geometry): void => geometry.unload()

/** A geometry drops its listeners before it tells the renderer that it is gone, which leaks its vertex arrays. */
function freeVertexArrays({ geometry: system }: WebGLRenderer): void {
  const createVertexArray = system['initGeometryVao'].bind(system)
  system['initGeometryVao'] = (geometry, program) => {
    geometry.off('destroy', unload).once('destroy', unload)
    return createVertexArray(geometry, program)
  }
}

function destroyWithBatchers(this: RenderGroup): void {
  const { uid, renderPipes } = this.instructionSet
  const batchersBySet = renderPipes.batch['_batchersByInstructionSet']
  for (const name in batchersBySet[uid]) batchersBySet[uid][name].destroy()
  delete batchersBySet[uid]
  RenderGroup.prototype.destroy.call(this)
}

/** The batchers of a destroyed render group, with their buffers, stay for as long as the renderer does. */
function freeBatchers({ renderGroup: system }: WebGLRenderer): void {
  const record = system['_buildInstructions'].bind(system)
  system['_buildInstructions'] = (group: RenderGroup, renderer: WebGLRenderer) => {
    group.destroy = destroyWithBatchers
    record(group, renderer)
  }
}

/** A graphics object that has not changed draws nothing in a renderer that has no triangles for it yet. */
function buildUnknownGraphics({ uid, renderPipes: { graphics: pipe } }: WebGLRenderer): void {
  const add = pipe.addRenderable.bind(pipe)
  pipe.addRenderable = (graphics, instructions) => {
    if (!graphics._gpuData[uid]) graphics.didViewUpdate = true
    add(graphics, instructions)
  }
}

/** The same goes for a text, which then throws. Nor is a text drawn again when a context has been restored. */
function buildUnknownTexts({ uid, runners }: WebGLRenderer, pipe: TextPipe | undefined): void {
  if (!pipe) return
  const add = pipe.addRenderable.bind(pipe)
  pipe.addRenderable = (text, instructions) => {
    const drawn = text._gpuData[uid]
    if (!drawn || drawn.currentKey === NO_TEXT) text._didTextUpdate = true
    add(text, instructions)
  }
  runners.contextChange.add({
    contextChange() {
      for (const text of Object.values<Text | null>(pipe['_managedTexts'].items)) text?.unload()
    },
  })
}

/** A destroyed renderer leaves its framebuffers in a context that lives on. */
function freeFramebuffers({ renderTarget: system, runners }: WebGLRenderer): void {
  runners.destroy.add({
    destroy() {
      const targets = system['_gpuRenderTargetHash']
      for (const uid in targets) {
        if (targets[uid]) system.adaptor.destroyGpuRenderTarget(targets[uid])
        delete targets[uid]
      }
    },
  })
}

/** A texture that was drawn into, as those of the global pool are, keeps a destroyed renderer alive by a listener. */
function leaveTextures({ renderTarget: system, runners }: WebGLRenderer): void {
  const listeners = new WeakMap<TextureSource, () => void>()
  const createTarget = system['_initRenderTarget'].bind(system)
  system['_initRenderTarget'] = (surface: unknown) => {
    const target = createTarget(surface)
    if (surface instanceof TextureSource) listeners.set(surface, surface.listeners('destroy').at(-1) as () => void)
    return target
  }
  runners.destroy.add({
    destroy() {
      for (const surface of system['_renderSurfaceToRenderTargetHash'].keys()) {
        if (listeners.has(surface)) surface.off('destroy', listeners.get(surface))
      }
    },
  })
}

/** The collector forgets an unused object before it unloads it, which leaks its GL objects. So this unloads first. */
function freeUnusedObjects({ gc }: WebGLRenderer): void {
  const collect = gc['runOnHash'].bind(gc)
  gc['runOnHash'] = (entry: CollectedList, now: number) => {
    for (const item of Object.values(entry.context[entry.hash]!)) {
      if (!item?.autoGarbageCollect || item._gcLastUsed === -1) continue
      const isView = entry.type === 'renderable'
      if (isView) gc['updateRenderableGCTick'](item, now)
      if (now - item._gcLastUsed < gc.maxUnusedTime) continue
      if (isView) markStructureChanged(item)
      item.unload()
    }
    collect(entry, now)
  }
}

/** A renderer's last system, which gives older Pixi the fixes that the library relies on. From 8.22 it has no work. */
export class Backports {
  constructor(private readonly renderer: WebGLRenderer) {}

  init(): void {
    const { renderer } = this
    // This method came in 8.20.
    if (!('_onRenderSurfaceDestroy' in renderer.renderTarget)) leaveTextures(renderer)
    // This method came in 8.21, together with the fixes of these faults.
    if ('destroyInstructionSet' in renderer.renderPipes.batch) return
    freeVertexArrays(renderer)
    freeBatchers(renderer)
    freeFramebuffers(renderer)
    freeUnusedObjects(renderer)
    buildUnknownGraphics(renderer)
    buildUnknownTexts(renderer, renderer.renderPipes.text)
    buildUnknownTexts(renderer, renderer.renderPipes.htmlText as unknown as TextPipe)
  }

  /** Forgets the GL state that older Pixi still trusts after another engine has used the context. */
  resetState(): void {
    const {
      texture,
      renderTarget: { adaptor },
    } = this.renderer
    // Before 8.22 it takes the empty texture to be bound everywhere, when nothing is.
    const bound = texture['_boundTextures']
    if (bound?.[0]) bound.fill(null)
    if ('resetState' in adaptor) return
    const caches: TargetCaches = adaptor
    caches._viewPortCache.set(0, 0, 0, 0)
    caches._clearColorCache.fill(NaN)
  }
}
