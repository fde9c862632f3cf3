const sessions = new WeakMap()
const logs = new WeakMap()
let touchTime = 0

async function devtools({ page, context }, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await context.newCDPSession(page))
  return sessions.get(page).send(method, parameters)
}

async function toPage(context, x, y) {
  const frame = await context.frame()
  const box = await (await frame.frameElement()).boundingBox()
  const scale = box.width / (await frame.evaluate(() => innerWidth))
  return { x: box.x + x * scale, y: box.y + y * scale }
}

/** Real input and device settings for browser tests. Coordinates are the test document's. */
export const commands = {
  async mouse(context, action, x, y, options) {
    const { mouse } = context.page
    const at = await toPage(context, x, y)
    if (action === 'click' || action === 'dblclick' || action === 'move') return mouse[action](at.x, at.y, options)
    if (action === 'wheel')
      return mouse.move(at.x, at.y).then(() => mouse.wheel(options.deltaX ?? 0, options.deltaY ?? 0))
    return mouse[action](options)
  },
  /** With `after`, the touch is stamped that many seconds after the last, however slow the machine. */
  async touch(context, type, points, after) {
    touchTime = after && Date.now() / 1000 - touchTime < 5 ? touchTime + after : Date.now() / 1000
    const touchPoints = await Promise.all(points.map(async ([x, y], id) => ({ ...(await toPage(context, x, y)), id })))
    await devtools(context, 'Input.dispatchTouchEvent', { type, touchPoints, timestamp: touchTime })
  },
  async pen(context, type, x, y) {
    const isMove = type === 'mouseMoved'
    await devtools(context, 'Input.dispatchMouseEvent', {
      type,
      ...(await toPage(context, x, y)),
      pointerType: 'pen',
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
      clickCount: isMove ? 0 : 1,
    })
  },
  collectGarbage: context => devtools(context, 'HeapProfiler.collectGarbage'),
  /** The bytes of all that is reachable, but for compiled code, which grows for as long as the optimiser finds work. */
  async measureHeap({ page, context }) {
    const session = await context.newCDPSession(page)
    const chunks = []
    session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk))
    await session.send('HeapProfiler.takeHeapSnapshot')
    await session.detach()
    const {
      nodes,
      snapshot: {
        meta: {
          node_fields: fields,
          node_types: [types],
        },
      },
    } = JSON.parse(chunks.join(''))
    const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')]
    let bytes = 0
    for (let at = 0; at < nodes.length; at += fields.length)
      if (types[nodes[at + type]] !== 'code') bytes += nodes[at + size]
    return bytes
  },
  /** What the browser itself has logged about WebGL since the last call. No script can see these. */
  async takeWebGLWarnings(context) {
    const { page } = context
    await devtools(context, 'Log.enable')
    if (!logs.has(page)) {
      logs.set(page, [])
      sessions
        .get(page)
        .on('Log.entryAdded', ({ entry }) => /WebGL|GL_/.test(entry.text) && logs.get(page).push(entry.text))
    }
    return logs.get(page).splice(0)
  },
  listNewerApis: async () => (await import('../../scripts/supportedBrowsers.mjs')).listNewerApis(),
  key: ({ page }, action, key) => page.keyboard[action](key),
  emulateMedia: ({ page }, media) => page.emulateMedia(media),
  async setPixelRatio(context, deviceScaleFactor) {
    await devtools(context, 'Emulation.setDeviceMetricsOverride', {
      ...context.page.viewportSize(),
      deviceScaleFactor,
      mobile: false,
    })
    // An emulated ratio, unlike a real one, reaches media queries only when something else makes the browser evaluate
    // them.
    for (const contrast of ['more', 'no-preference']) await context.page.emulateMedia({ contrast })
  },
}
