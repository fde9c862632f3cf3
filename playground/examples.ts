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
const toWords = (name: string): string => name.replace(/^\d+-/, '').replace(/-/g, ' ').replace(/^./, first => first.toUpperCase())

/** Every `examples/<number>-<group>/<Name>.vue`. */
export const examples: Example[] = Object.entries(components).map(([path, load]) => {
  const [group, id] = path.replace('.vue', '').split('/').slice(2) as [string, string]
  const title = id.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ').replace(/ [A-Z](?=[a-z])/g, word => word.toLowerCase())
  return { id, title, group: toWords(group), component: defineAsyncComponent(load), source: sources[path]! }
})
