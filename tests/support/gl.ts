import { hastenPrefiltering } from '../../scripts/hastenPrefiltering.mjs'

const KINDS = ['Buffer', 'Texture', 'Program', 'Framebuffer', 'Renderbuffer', 'VertexArray']

const contexts = new Map()

/** Wraps WebGL, so that tests can count what is alive on the GPU and what was drawn. */
export const gl = {
  /** Lets tests read a canvas at any time without making it redraw. Off, the canvas behaves as for users. */
  keepsPictures: true,
  isAvailable: true,
  drawCalls: 0,
  shaderLinks: 0,
  get contexts() {
    return [...contexts.keys()].filter(context => !context.isContextLost()).length
  },
  live() {
    const alive = [...contexts]
      .filter(([context]) => !context.isContextLost())
      .flatMap(([, objects]) => [...objects.values()])
    return Object.fromEntries(KINDS.map(kind => [kind, alive.filter(other => other === kind).length]))
  },
}

function wrap(target, name, wrapper) {
  const original = target[name]
  target[name] = function (...args) {
    return wrapper.call(this, (...given) => original.apply(this, given), ...args)
  }
}

wrap(HTMLCanvasElement.prototype, 'getContext', function (original, type, options) {
  if (!type.startsWith('webgl')) return original(type, options)
  const context = gl.isAvailable
    ? original(type, gl.keepsPictures ? { ...options, preserveDrawingBuffer: true } : options)
    : null
  if (context && !contexts.has(context)) {
    contexts.set(context, new Map())
    this.addEventListener('webglcontextlost', () => contexts.get(context).clear())
  }
  return context
})

hastenPrefiltering()
const prototype = WebGL2RenderingContext.prototype
for (const kind of KINDS) {
  wrap(prototype, `create${kind}`, function (original) {
    const object = original()
    contexts.get(this)?.set(object, kind)
    return object
  })
  wrap(prototype, `delete${kind}`, function (original, object) {
    contexts.get(this)?.delete(object)
    original(object)
  })
}
for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced', 'linkProgram']) {
  wrap(prototype, name, (original, ...args) => {
    gl[name === 'linkProgram' ? 'shaderLinks' : 'drawCalls']++
    original(...args)
  })
}

/** Loses a context and brings it back, with `meanwhile` in between. */
export async function loseAndRestore(context, meanwhile = () => {}) {
  const extension = context.getExtension('WEBGL_lose_context')
  const next = type =>
    new Promise(resolve => context.canvas.addEventListener(type, () => setTimeout(resolve), { once: true }))
  const lost = next('webglcontextlost')
  extension.loseContext()
  await lost
  await meanwhile()
  const restored = next('webglcontextrestored')
  extension.restoreContext()
  await restored
}
