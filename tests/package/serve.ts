import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { vi } from 'vitest'
import { userEnvironment } from './userEnvironment'

export interface Server {
  /** Ends in a slash. */
  url: string
  /** All that the process has printed. */
  output: () => string
  stop: () => Promise<void>
}

async function findPort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/**
 * Runs a Node script that takes `--host` and `--port`, or `HOST` and `PORT`, and waits until it answers under /app/.
 */
export async function serve(script: string, cwd: string): Promise<Server> {
  const [HOST, PORT] = ['127.0.0.1', String(await findPort())]
  const child = spawn('node', [...script.split(' '), '--host', HOST, '--port', PORT], {
    cwd,
    env: { ...userEnvironment(cwd), HOST, PORT },
  })
  const exit = once(child, 'exit')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', text => (output += text))
  const url = `http://${HOST}:${PORT}/app/`
  const stop = async () => void (child.kill() && (await exit))
  try {
    await vi.waitUntil(async () => child.exitCode !== null || (await fetch(url).catch(() => null))?.ok, {
      timeout: 240_000,
      interval: 500,
    })
    if (child.exitCode !== null) throw new Error('It ended.')
  } catch (cause) {
    await stop()
    throw new Error(`"${script}" did not start:\n${output}`, { cause })
  }
  return { url, output: () => output, stop }
}
