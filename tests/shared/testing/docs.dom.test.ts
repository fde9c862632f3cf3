// Runs the tests that docs/testing.md shows, as files in a project of their own.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findSnippets } from '../../../scripts/docs/checks/findSnippets.mjs'
import { forbidNoiseAndRequests } from './support'

const root = join(import.meta.dirname, '../../..')
const page = join(root, 'docs/testing.md')
const browserLine = readFileSync(page, 'utf8').split('\n').indexOf('## In a real browser')
const snippets = findSnippets(page).filter(({ line }) => line < browserLine)
const testFiles = snippets.filter(({ name }) => !name)
const fileOf = ({ name, line }) => join(folder, name ?? `line${line}.ts`)

// Inside the project, for its packages to resolve.
mkdirSync(join(root, 'docs/.vitepress/cache'), { recursive: true })
const folder = mkdtempSync(join(root, 'docs/.vitepress/cache/testing-'))
cpSync(join(root, 'playground/assets/robot.glb'), join(folder, 'public/robot.glb'))
for (const snippet of snippets) writeFileSync(fileOf(snippet), snippet.code)

const directory = process.cwd()
beforeAll(() => process.chdir(folder))
afterAll(() => {
  process.chdir(directory)
  rmSync(folder, { recursive: true })
})
forbidNoiseAndRequests()

test('the page has tests to run', () => {
  expect(testFiles.length).toBeGreaterThanOrEqual(5)
})

for (const snippet of testFiles) describe(`line ${snippet.line}`, () => import(/* @vite-ignore */ fileOf(snippet)))
