import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from '../page/median.js'
import { checkPictures } from './checkPictures.mjs'
import { visitPage } from './visitPage.mjs'

function savePictures(folder, prefix, pictures) {
  mkdirSync(folder, { recursive: true })
  for (const [name, { png }] of pictures)
    writeFileSync(join(folder, `${`${prefix} ${name}`.replace(/\W+/g, '-')}.png`), png)
}

/** Runs a case's contenders in turn, round after round. Returns `medians[contender][metric]`. */
export async function measureCase(benchCase, options) {
  const { site } = options
  for (const [path, body] of Object.entries((await benchCase.files?.()) ?? {})) site.addFile(path, body)
  const contenders = []
  for (const [name, given] of Object.entries(benchCase.contenders)) {
    const { page, params, customElements } = typeof given === 'string' ? { page: given } : given
    contenders.push({
      name,
      runs: [],
      params: { ...benchCase.params, ...params },
      entry: await site.addPage(join(benchCase.folder, page), { customElements, peers: benchCase.peers }),
    })
  }

  let reference
  const rounds = Math.min(benchCase.rounds ?? 5, options.rounds ?? Infinity)
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // Each round begins with the next contender, so that none always goes first.
      const contender = contenders[(round + turn) % contenders.length]
      try {
        const { numbers, pictures } = await visitPage(contender, benchCase, options)
        if (options.pictures) savePictures(options.pictures, `${benchCase.rows[0].name} ${contender.name}`, pictures)
        reference ??= { name: contender.name, pictures }
        checkPictures(pictures, reference, benchCase)
        contender.runs.push(numbers)
      } catch (cause) {
        throw new Error(`${contender.name} failed: ${cause.message}`, { cause })
      }
    }
  }
  const mediansOf = runs =>
    Object.fromEntries(Object.keys(runs[0]).map(metric => [metric, median(runs.map(run => run[metric]))]))
  return Object.fromEntries(contenders.map(({ name, runs }) => [name, mediansOf(runs)]))
}
