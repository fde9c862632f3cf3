import { buildLive } from './buildLive.mjs'
import { listExamples } from './listExamples.mjs'
import { referencePages } from './reference/referencePages.mjs'
import { writePages } from './writePages.mjs'

const toPage = ({ id, title, group, path }) => ({
  slug: id,
  title,
  group,
  markdown: `---\naside: false\npageClass: example-page\n---\n\n# ${title}\n\n<<< ../../${path}\n`,
})

/** Writes the parts of the site that are not committed: the reference, a page for each example, and the live frames. */
export async function generateSite(entries) {
  const examples = await listExamples()
  writePages('reference', referencePages(entries))
  writePages('examples', examples.map(toPage))
  await buildLive(examples)
}
