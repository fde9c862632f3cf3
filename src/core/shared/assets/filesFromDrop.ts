import { assetError } from './session/assetError'

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader()
  const children: FileSystemEntry[] = []
  // A reader gives at most 100 entries a call.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))
    if (batch.length === 0) return children
    children.push(...batch)
  }
}

async function walk(entry: FileSystemEntry, path: string): Promise<[string, File][]> {
  if (entry.isFile) {
    // One unreadable file, such as a broken link, matters only if the model refers to it, and is reported then.
    return new Promise(resolve =>
      (entry as FileSystemFileEntry).file(
        file => resolve([[path, file]]),
        () => resolve([]),
      ),
    )
  }
  const children = await childrenOf(entry as FileSystemDirectoryEntry).catch(cause => {
    throw assetError(
      'invalid-source',
      path,
      'is a folder that could not be read. Check its permissions, or drop its files.',
      cause,
    )
  })
  const visible = children.filter(child => !child.name.startsWith('.'))
  return (await Promise.all(visible.map(child => walk(child, `${path}/${child.name}`)))).flat()
}

/**
 * The files of a drop by relative path, with those in folders. Call it during the `drop` event: the data expires with
 * it.
 */
export async function filesFromDrop(dataTransfer: DataTransfer): Promise<Map<string, File>> {
  const found = [...dataTransfer.items].map((item): Promise<[string, File][]> | [string, File][] => {
    const entry = item.webkitGetAsEntry()
    if (entry?.isDirectory) return walk(entry, entry.name)
    const file = item.getAsFile()
    return file ? [[file.name, file]] : []
  })
  return new Map((await Promise.all(found)).flat())
}
