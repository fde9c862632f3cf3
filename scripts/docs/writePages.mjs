import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { docs } from './paths.mjs'

/** Replaces a generated folder of the site with these pages, and a sidebar of them by group. */
export function writePages(folder, pages) {
  const target = join(docs, folder)
  rmSync(target, { recursive: true, force: true })
  mkdirSync(target)
  for (const { slug, markdown } of pages) writeFileSync(join(target, `${slug}.md`), markdown)
  const sidebar = [...new Set(pages.map(({ group }) => group))].map(text => ({
    text,
    items: pages
      .filter(({ group }) => group === text)
      .map(({ title, slug }) => ({ text: title, link: `/${folder}/${slug}` })),
  }))
  writeFileSync(join(target, 'sidebar.json'), JSON.stringify(sidebar))
}
