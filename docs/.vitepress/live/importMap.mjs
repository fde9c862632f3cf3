/* global SANDBOX_MODULES -- the build defines it: a file name for each package that the sandbox can import */

const assets = import.meta.glob('../../../playground/assets/*', { query: '?url', import: 'default', eager: true })
const absolute = url => new URL(url, location.href).href

/** Examples import assets by relative paths. A module for each lets their source run unchanged. */
const assetModules = Object.entries(assets).flatMap(([path, url]) => {
  const specifier = path.replace('../../../playground', '../..')
  const module = `data:text/javascript;base64,${btoa(`export default ${JSON.stringify(absolute(url))}`)}`
  return [
    [specifier, module],
    [`${specifier}?url`, module],
  ]
})

/** All that the reader's code can import, from this site alone. */
export const importMap = {
  imports: Object.fromEntries([
    ...Object.entries(SANDBOX_MODULES).map(([specifier, file]) => [specifier, absolute(file)]),
    ...assetModules,
  ]),
}
