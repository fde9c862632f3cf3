import { assetError } from '../session/assetError'
import { peekText } from './peekText'

/** Refuses what commonly stands in for an asset: nothing, a web page, or a Git LFS pointer. */
export function checkContent(bytes: Uint8Array, url: string): void {
  if (bytes.length === 0) throw assetError('empty-file', url, 'is empty. Copy or export it again.')
  const head = peekText(bytes)
  if (/^version https:\/\/(git-lfs|hawser)\./.test(head)) {
    throw assetError(
      'lfs-pointer',
      url,
      'is a Git LFS pointer, not the file itself. Run "git lfs pull", and enable LFS wherever the site is built.',
    )
  }
  if (
    /^<(!doctype html|(html|head|body|script|meta|title)[\s>])/i.test(
      head.replace(/<\?xml.*?\?>|<!--.*?-->/gs, '').trimStart(),
    )
  ) {
    throw assetError(
      'html-response',
      url,
      'is a web page, not an asset: many servers answer an unknown path with index.html. Check the path, and that the file is in the public folder.',
    )
  }
}
