import { type Component, defineAsyncComponent } from 'vue'

export interface Example {
  /** The file's name, and the page's hash. */
  id: string
  title: string
  group: string
  component: Component
  source: () => Promise<string>
}

const components = import.meta.glob<Component>('./examples/*/*.vue', { import: 'default' })
const sources = import.meta.glob<string>('./examples/*/*.vue', { query: '?raw', import: 'default' })
const SPELLINGS: Record<string, string> = { '2d': '2D', '3d': '3D', hud: 'HUD', webgl: 'WebGL', webgpu: 'WebGPU' }

/** `6-2d-with-3d` and `PanelOnAScreen` become sentences. */
function toWords(name: string): string {
  const words = name
    .replace(/^\d+-/, '')
    .split(/-|(?=[A-Z])/)
    .map(word => SPELLINGS[word.toLowerCase()] ?? word.toLowerCase())
  return words.join(' ').replace(/^./, first => first.toUpperCase())
}

/** Every `examples/<number>-<group>/<Name>.vue`. */
export const examples: Example[] = Object.entries(components).map(([path, load]) => {
  const [group, id] = path.replace('.vue', '').split('/').slice(2) as [string, string]
  return {
    id,
    title: toWords(id),
    group: toWords(group),
    component: defineAsyncComponent(load),
    source: sources[path]!,
  }
})
