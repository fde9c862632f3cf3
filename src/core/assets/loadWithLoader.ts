import { type Loader, LoadingManager } from 'three'
import type { AssetSource } from './AssetSource'
import type { AssetFile } from './files/AssetFile'
import { openSource } from './files/openSource'
import { inspectImage } from './images/inspectImage'
import type { LoadContext, LoadOptions } from './LoadOptions'
import { assetError } from './session/assetError'
import type { LoadSession } from './session/LoadSession'
import { runLoad } from './session/runLoad'
import { startTimer } from './session/startTimer'
import { untilAborted } from './session/untilAborted'

type AnyLoader = Loader<unknown, string>

/** A loader has one manager, which each load replaces: loads that share a loader download together, and parse in turn. */
const turns = /* @__PURE__ */ new WeakMap<AnyLoader, Promise<unknown>>()

/** A manager that hands the loader the bytes already read, and otherwise defers to the loader's own. */
function managerFor(file: AssetFile, own: LoadingManager, session: LoadSession): LoadingManager {
  const { kind, width, height } = inspectImage(file.bytes, file.url)
  // Any binary file can pass for a TGA by chance.
  if (kind !== 'tga') session.enforce('imageSize', Math.max(width, height), file.url, 'has a side, in pixels, of')
  const objectUrl = URL.createObjectURL(new Blob([file.bytes], { type: kind === 'svg' ? 'image/svg+xml' : '' }))
  const manager = new LoadingManager().setURLModifier(url => url === file.url.normalize() || url === objectUrl ? objectUrl : own.resolveURL(url))
  manager.getHandler = name => own.getHandler(name)
  session.onEnd(() => {
    manager.abort()
    URL.revokeObjectURL(objectUrl)
  })
  return manager
}

async function parse(loader: AnyLoader, file: AssetFile, session: LoadSession): Promise<unknown> {
  session.signal.throwIfAborted()
  const { manager: own, path, resourcePath } = loader
  const manager = managerFor(file, own, session)
  const { decodeTime } = session.limits
  let cancelTimer: (() => void) | undefined
  Object.assign(loader, { manager, path: '' })
  try {
    return await untilAborted(new Promise((resolve, reject) => {
      manager.onProgress = () => {
        cancelTimer?.()
        if (session.signal.aborted) return
        cancelTimer = startTimer(decodeTime, () => reject(assetError('stalled', file.url, `got no answer from its loader in ${decodeTime} s. Check its side files, or raise limits.decodeTime.`)))
      }
      // Many loaders report success before their textures arrive. As one more item, this makes the manager wait for both.
      manager.onProgress('', 0, 0)
      manager.itemStart('')
      loader.loadAsync(file.url).then((result) => {
        manager.onLoad = () => resolve(result)
        manager.itemEnd('')
      }, cause => reject(cause instanceof Event ? new Error('the browser cannot decode it', { cause }) : cause))
    }), session.signal)
  } finally {
    manager.onProgress = () => {}
    cancelTimer?.()
    Object.assign(loader, { manager: own, path, resourcePath })
  }
}

/** Loads a file with any three loader. The main file gets the library's download and errors; side files are the loader's own requests. */
export function loadWithLoader(loader: AnyLoader, source: AssetSource, options: LoadOptions, context: LoadContext): Promise<unknown> {
  const headers = { ...loader.requestHeader, ...options.headers }
  const credentials = options.credentials ?? (loader.withCredentials ? 'include' : undefined)
  return runLoad({ ...options, headers, credentials }, context, async (session) => {
    const file = await openSource(typeof source === 'string' ? (loader.path ?? '') + source : source, session)
    const result = Promise.resolve(turns.get(loader)).then(() => parse(loader, file, session))
    turns.set(loader, result.then(() => {}, () => {}))
    return result
  })
}
