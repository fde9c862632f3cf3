import { type Loader, LoadingManager } from 'three'
import { DisposableScope } from '../../../shared/resources/DisposableScope'
import type { AssetFile } from '../../../shared/assets/files/AssetFile'
import { extensionOf } from '../../../shared/assets/files/extensionOf'
import { readJson } from '../../../shared/assets/files/readJson'
import { inspectImage } from '../../../shared/assets/images/inspectImage'
import { assetError } from '../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../shared/assets/session/LoadSession'
import { startTimer } from '../../../shared/assets/session/startTimer'
import { untilAborted } from '../../../shared/assets/session/untilAborted'

function toObjectUrl({ bytes, url }: AssetFile, session: LoadSession): string {
  const { kind, width, height } = inspectImage(bytes, url)
  // Any binary file can pass for a TGA by chance.
  if (kind !== 'tga') session.enforce('imageSize', Math.max(width, height), url, 'has a side, in pixels, of')
  return URL.createObjectURL(new Blob([bytes], { type: kind === 'svg' ? 'image/svg+xml' : '' }))
}

/** Gives the loader a manager that answers for the main file with `objectUrl`, and otherwise defers to its own. */
function lendManager(loader: Loader, url: string, objectUrl: string, disposables: DisposableScope): LoadingManager {
  const { manager: own, path, resourcePath } = loader
  const names = [url.normalize(), (path + url).normalize(), objectUrl]
  const manager = (loader.manager = new LoadingManager().setURLModifier(asked =>
    names.includes(asked) ? objectUrl : own.resolveURL(asked),
  ))
  manager.getHandler = name => own.getHandler(name)
  disposables.defer(() => {
    Object.assign(loader, { manager: own, resourcePath })
    manager.onProgress = manager.onError = () => {}
    manager.abort()
  })
  return manager
}

/** Has a three loader parse a file that is already read, waits for its side files, and leaves it as it was. */
export async function runLoader(loader: Loader, file: AssetFile, session: LoadSession): Promise<unknown> {
  session.signal.throwIfAborted()
  // Loaders of JSON, FontLoader for one, let a syntax error escape as an unhandled rejection.
  if (extensionOf(file.url) === 'json') readJson(file)
  const { decodeTime } = session.limits
  const objectUrl = toObjectUrl(file, session)
  const disposables = new DisposableScope()
  let cancelTimer: (() => void) | undefined
  try {
    return await untilAborted(
      new Promise((resolve, reject) => {
        const manager = lendManager(loader, file.url, objectUrl, disposables)
        const watch = (manager.onProgress = (): void => {
          cancelTimer?.()
          cancelTimer = startTimer(decodeTime, () =>
            reject(
              assetError(
                'stalled',
                file.url,
                `got no answer from its loader in ${decodeTime} s. Check its side files, or raise limits.decodeTime.`,
              ),
            ),
          )
        })
        manager.onError = url => {
          // A loader whose parser throws may never call back. A task later, so that its own error wins if there is one.
          if (url === objectUrl) disposables.defer(startTimer(0, () => reject(new Error('its loader failed on it'))))
        }
        watch()
        // Many loaders report success before their textures arrive. As one more item, this makes the manager wait for
        // both.
        manager.itemStart('')
        loader.loadAsync(file.url).then(
          result => {
            manager.onLoad = () => resolve(result)
            manager.itemEnd('')
          },
          cause => reject(cause instanceof Event ? new Error('the browser cannot decode it', { cause }) : cause),
        )
      }),
      session.signal,
    )
  } finally {
    cancelTimer?.()
    disposables.dispose()
    URL.revokeObjectURL(objectUrl)
  }
}
