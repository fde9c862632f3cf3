import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { userEnvironment } from './userEnvironment'

/** Runs a shell command and returns its standard output. A failure carries all that it printed. */
export async function run(command: string, cwd: string): Promise<string> {
  const child = spawn(command, { cwd, env: userEnvironment(cwd), shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const [stdout, stderr, [code]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ])
  if (code !== 0) throw new Error(`"${command}" failed:\n${Buffer.concat([...stdout, ...stderr])}`)
  return Buffer.concat(stdout).toString()
}
