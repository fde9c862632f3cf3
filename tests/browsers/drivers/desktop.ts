import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { PNG } from 'pngjs'
import { findProgram } from '../../../scripts/browser.mjs'

/** Ends the process group when the program ends, or when standard input closes, as it does if the tests are killed. */
const WATCHDOG = '("$@"; kill 0) & read line; kill 0'

/** Runs a program in a process group of its own, which ends with the browser. */
function start(command, { env, onClose }) {
  const child = spawn('sh', ['-c', WATCHDOG, 'sh', ...command], { env, detached: true })
  const closed = once(child, 'close')
  const lines = []
  const readers = [child.stdout, child.stderr].map(input => createInterface({ input }))
  for (const reader of readers) reader.on('line', line => lines.push(line))

  onClose(async () => {
    child.stdin.destroy()
    const timer = setTimeout(() => {
      child.stdout.destroy()
      child.stderr.destroy()
    }, 5000)
    await closed
    clearTimeout(timer)
    try {
      process.kill(-child.pid, 'SIGKILL')
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
  })

  return {
    /** Resolves to the first match in what the program prints from now on. */
    untilPrinted: pattern =>
      new Promise((resolve, reject) => {
        for (const reader of readers) reader.on('line', line => pattern.test(line) && resolve(line.match(pattern)))
        closed.then(() => reject(new Error(`${command[0]} ended early:\n${lines.join('\n')}`)), reject)
      }),
  }
}

/** Listens on a free port of 127.0.0.1, and hangs up on all who connect. */
export async function occupyPort() {
  const server = createServer(socket => socket.destroy()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { port: server.address().port, release: () => new Promise(resolve => server.close(resolve)) }
}

/** Cuts a PNG out of Xvfb's frame buffer, which is an XWD file: a header, a colour table, then rows of BGRX pixels. */
function cutScreen(xwd, { x, y, width, height }) {
  const [headerSize, rowSize, colorCount] = [0, 48, 76].map(offset => xwd.readUInt32BE(offset))
  const firstPixel = headerSize + colorCount * 12
  const png = new PNG({ width, height })
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const from = firstPixel + (y + row) * rowSize + (x + column) * 4
      png.data.set([xwd[from + 2], xwd[from + 1], xwd[from], 255], (row * width + column) * 4)
    }
  }
  return PNG.sync.write(png)
}

/** What Firefox and WebKit need around them: a virtual display and an empty home folder. */
export async function openDesktop({ viewport, onClose }) {
  const home = await mkdtemp(join(tmpdir(), 'diorama-browser-'))
  onClose(() => rm(home, { recursive: true, force: true, maxRetries: 5 }))

  // The margin is room for the browser's own bars.
  const screen = `${viewport.width + 400}x${viewport.height + 400}x24`
  const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-nocursor', '-fbdir', home, '-screen', '0', screen]
  const xvfb = start([findProgram('xvfb'), ...flags], { onClose })
  const [display] = await xvfb.untilPrinted(/^\d+$/)

  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    DISPLAY: `:${display}`,
    LIBGL_ALWAYS_SOFTWARE: '1',
    NO_AT_BRIDGE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  }
  return {
    home,
    start: (command, moreEnv) => start(command, { env: { ...env, ...moreEnv }, onClose }),
    capture: async area => cutScreen(await readFile(join(home, 'Xvfb_screen0')), area),
  }
}
