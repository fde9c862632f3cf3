import { once } from 'node:events'
import { createServer } from 'node:http'
import { PNG } from 'pngjs'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launch } from './launch.ts'

const PAGE = `<!doctype html>
  <link rel="icon" href="data:,">
  <body style="margin: 0">
  <canvas style="display: block; width: 100vw; height: 100vh"></canvas>
  <script>
    const gl = document.querySelector('canvas').getContext('webgl2')
    gl.clearColor(0, 1, 0, 1)
    gl.clear(gl.COLOR_BUFFER_BIT)
    console.log('a remark')
    console.warn('a warning')
    console.error('an error')
    Promise.reject(new Error('a rejection'))
    throw new Error('a throw')
  </script>`

describe.each(['chromium', 'firefox', 'webkit'])('the driver of %s', name => {
  const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end(PAGE))
  let browser

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    browser = await launch(name, { width: 480, height: 320 })
    await browser.goto(`http://127.0.0.1:${server.address().port}/`)
  })

  afterAll(async () => {
    await browser?.close()
    server.close()
  })

  it('takes a picture of the viewport, with what WebGL drew', async () => {
    const { width, height, data } = PNG.sync.read(await browser.screenshot())
    expect({ width, height }).toEqual({ width: 480, height: 320 })
    expect([...data.subarray(-4)]).toEqual([0, 255, 0, 255])
  })

  it('awaits an expression, and passes on its value or its error', async () => {
    expect(await browser.evaluate('Promise.resolve({ ratio: devicePixelRatio })')).toEqual({ ratio: 1 })
    await expect(browser.evaluate('Promise.reject(new Error("no luck"))')).rejects.toThrow('no luck')
  })

  it('lists warnings, errors, throws and rejections, from the first script on', async () => {
    await expect
      .poll(async () => (await browser.problems()).sort(), { timeout: 10_000 })
      .toEqual([
        'error: an error',
        expect.stringMatching(/^uncaught: .*a (throw|rejection)/),
        expect.stringMatching(/^uncaught: .*a (throw|rejection)/),
        'warning: a warning',
      ])
  })
})
