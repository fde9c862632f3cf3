import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { readFileSync } from 'node:fs'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { describe, expect, inject, it } from 'vitest'
import manifest from '../../package.json'
import { expectWithinBudget } from './expectWithinBudget'

const bytes = new Uint8Array(readFileSync(inject('tarball')))

describe('the tarball', () => {
  it('gets not even a suggestion from publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true })
    expect(messages.map(message => formatMessage(message, pkg))).toEqual([])
  })

  it("has the right types for every entry, in bundlers and in Node's ESM", async () => {
    const result = await checkPackage(createPackageFromTarballData(bytes))
    if (!result.types) throw new Error('The package has no types.')
    expect(Object.keys(result.entrypoints)).toEqual(Object.keys(manifest.exports))
    // The tool's own "esm-only" profile.
    const isCommonJs = (problem: object) =>
      'resolutionKind' in problem && ['node10', 'node16-cjs'].includes(problem.resolutionKind as string)
    expect(result.problems.filter(problem => !isCommonJs(problem))).toEqual([])
  })

  it('is within its budget', () => expectWithinBudget('tarball', bytes.length))
})
