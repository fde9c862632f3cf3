import { spawn } from 'node:child_process'
import { once } from 'node:events'

// What npm and Vitest tell their children, such as the project's folder and NODE_ENV=test, is not in a user's shell.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|NODE_PATH|VITEST.*|npm_(package_.*|lifecycle_.*|config_local_prefix))$/.test(name)))

/** Runs a shell command and returns its standard output. A failure carries all that it printed. */
export async function run(command: string, cwd: string): Promise<string> {
  const child = spawn(command, { cwd, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const [stdout, stderr, [code]] = await Promise.all([child.stdout.toArray(), child.stderr.toArray(), once(child, 'close')])
  if (code !== 0) throw new Error(`"${command}" failed:\n${Buffer.concat([...stdout, ...stderr])}`)
  return Buffer.concat(stdout).toString()
}
