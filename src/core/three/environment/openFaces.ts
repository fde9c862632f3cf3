import type { DioramaError } from '../../shared/errors/DioramaError'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { openSource } from '../../shared/assets/files/openSource'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'

const NAMINGS = [
  ['posx', 'negx', 'posy', 'negy', 'posz', 'negz'],
  ['px', 'nx', 'py', 'ny', 'pz', 'nz'],
  ['right', 'left', 'top', 'bottom', 'front', 'back'],
]
const EXTENSIONS = ['jpg', 'png', 'webp', 'jpeg', 'hdr']
const ABSENT = ['not-found', 'html-response', 'http-error']

/** Downloads six faces from a URL with `{face}` in it, or from a folder. The first face settles how they are named. */
export async function openFaces(url: string, session: LoadSession): Promise<AssetFile[]> {
  const isFolder = !url.includes('{face}')
  const patterns = isFolder ? EXTENSIONS.map(extension => url.replace(/(?=\?|$)/, `{face}.${extension}`)) : [url]
  let refusal: DioramaError | undefined
  for (const pattern of patterns) {
    for (const [first, ...rest] of isFolder ? NAMINGS.slice(0, 2) : NAMINGS) {
      const open = (face: string): Promise<AssetFile> => openSource(pattern.replaceAll('{face}', face), session)
      const found = await open(first!).catch((error: DioramaError) => {
        if (!ABSENT.includes(error.code)) throw error
        if (error.code === 'http-error') refusal ??= error
      })
      if (found) return [found, ...(await Promise.all(rest.map(open)))]
    }
  }
  const tried = isFolder ? `posx or px with the extension ${EXTENSIONS.join(', ')}` : 'posx, px or right for {face}'
  throw (
    refusal ??
    assetError('not-found', url, `has no cube face: there is no ${tried}. Check the path, or list the six files.`)
  )
}
