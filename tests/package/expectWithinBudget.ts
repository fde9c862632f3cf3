import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject } from 'vitest'

const file = join(import.meta.dirname, 'budgets.json')
const HEADROOM = 1.02

/**
 * Compares a size with budgets.json, which is in kB. With Vitest's `--update` it sets the budget just above the size.
 */
export function expectWithinBudget(name: string, bytes: number): void {
  const budgets = JSON.parse(readFileSync(file, 'utf8'))
  const size = bytes / 1000
  if (inject('isUpdating')) {
    budgets[name] = Math.ceil(size * HEADROOM)
    writeFileSync(file, `${JSON.stringify(budgets, Object.keys(budgets).sort(), 2)}\n`)
    console.log(`${name}: ${size.toFixed(1)} kB`)
  }
  expect(size, `kB of "${name}"; if the growth is meant, run "npm run test:update"`).toBeLessThanOrEqual(budgets[name])
}
