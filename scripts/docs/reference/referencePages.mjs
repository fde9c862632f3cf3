import { ExportWriter } from './ExportWriter.mjs'

const MAIN = 'vue-diorama'
const PIXI = 'vue-diorama/pixi'
const SECTIONS = {
  component: 'Components',
  wrapper: 'Class components',
  composable: 'Composables',
  function: 'Functions',
  value: 'Classes and values',
  type: 'Types',
}
const sectionOf = item => (item.wraps ? 'wrapper' : item.kind)

/** One page for each entry. The main one is long, so it has three, and what it shares with Pixi's has its own. */
function planPages(entries) {
  const exportsOf = specifier => entries.find(entry => entry.specifier === specifier).exports
  const isShared = item =>
    [MAIN, PIXI].every(specifier =>
      exportsOf(specifier).some(other => other.name === item.name && other.file === item.file),
    )
  const three = (slug, title, kinds) => ({
    slug,
    title,
    group: MAIN,
    from: [MAIN],
    items: exportsOf(MAIN).filter(item => !isShared(item) && kinds.includes(item.kind)),
  })
  return [
    three('components', '3D components', ['component']),
    three('composables', '3D composables', ['composable', 'function', 'value']),
    three('types', '3D types', ['type']),
    {
      slug: 'shared',
      title: 'Shared by 3D and 2D',
      group: MAIN,
      from: [MAIN, PIXI],
      items: exportsOf(MAIN).filter(isShared),
    },
    ...entries
      .filter(({ specifier }) => specifier !== MAIN)
      .map(({ specifier, exports }) => ({
        slug: specifier.split('/')[1],
        title: specifier,
        group: 'Other entries',
        from: [specifier],
        items: specifier === PIXI ? exports.filter(item => !isShared(item)) : exports,
      })),
  ]
}

function writePage(page, pages) {
  const writer = new ExportWriter(page, pages)
  const sections = Object.entries(SECTIONS).flatMap(([section, heading]) => {
    const items = page.items.filter(item => sectionOf(item) === section)
    return items.length
      ? [
          `## ${heading}`,
          ...(section === 'wrapper' ? [writer.wrappers(items)] : items.map(item => writer.section(item))),
        ]
      : []
  })
  return [
    '---\noutline: [2, 3]\npageClass: reference-page\n---',
    `# ${page.title}`,
    `Import these from ${page.from.map(specifier => `\`${specifier}\``).join(' or ')}.`,
    '<div v-pre>',
    ...sections,
    '</div>\n',
  ].join('\n\n')
}

/** The pages of the reference, which between them have every export. */
export function referencePages(entries) {
  const pages = planPages(entries)
  return pages.map(page => ({ ...page, markdown: writePage(page, pages) }))
}
