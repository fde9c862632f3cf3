import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { root } from './paths.mjs'

/** Runs a script from `node_modules` at the root. Resolves to whether it failed, and all that it printed. */
export function runTool(script, ...args) {
  return new Promise(resolve => {
    execFile(
      process.execPath,
      [join(root, 'node_modules', script), ...args],
      { cwd: root, maxBuffer: Infinity },
      (error, stdout, stderr) => {
        resolve({ hasFailed: !!error, output: stdout + stderr || String(error ?? '') })
      },
    )
  })
}
