import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { docs } from '../../scripts/docs/paths.mjs'

const ORDER = {
  Start: ['index', 'canvas', 'scene-components', 'loop', 'from-tresjs'],
  Models: ['viewer', 'models', 'formats', 'animation', 'skybox'],
  Interaction: ['interaction', 'selection', 'dom', 'picking-speed'],
  'Effects and bulk': ['effects', 'shaders', 'text', 'bulk'],
  '2D and actions': ['2d', '2d-camera', '2d-with-3d', 'perspective', 'actions'],
  More: ['scenes', 'debugging', 'xr', 'webgpu'],
  Shipping: ['packaging', 'browsers', 'nuxt', 'vapor', 'testing', 'errors'],
  'In depth': ['ownership', 'architecture', 'internals-three', 'internals-pixi', 'benchmarks'],
}

const pages = readdirSync(docs)
  .filter(name => name.endsWith('.md') && name !== 'editor.md')
  .map(name => name.slice(0, -'.md'.length))
const unlisted = pages.filter(page => !Object.values(ORDER).flat().includes(page))
const toItem = page => ({
  text: /^# (.+)/m.exec(readFileSync(join(docs, `${page}.md`), 'utf8'))?.[1] ?? page,
  link: page === 'index' ? '/' : `/${page}`,
})

/** Every page of the guide, by its heading. One that `ORDER` lacks goes under "More". */
export const guideSidebar = Object.entries({ ...ORDER, More: [...ORDER.More, ...unlisted] }).map(([text, names]) => ({
  text,
  items: names.filter(name => pages.includes(name)).map(toItem),
}))
