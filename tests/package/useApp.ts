import { cpSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { preview } from 'vite'
import { beforeAll, onTestFinished } from 'vitest'
import { type AppOptions, installApp } from './installApp'
import { run } from './run'
import { serve } from './serve'
import { typeCheck } from './typeCheck'

const VITE = 'node_modules/vite/bin/vite.js'

/**
 * One installed app for a suite, and what a user does with it. A page is a folder of the app; servers end with their
 * test.
 */
export function useApp(options: AppOptions) {
  let folder: string
  const builds = new Map<string, Promise<string>>()
  beforeAll(async () => {
    folder = await installApp(options)
  })

  /** Builds a page, once, and returns the output's folder. */
  function build(page: string, mode = 'production'): Promise<string> {
    const output = join(folder, page, `dist-${mode}`)
    if (!builds.has(output))
      builds.set(
        output,
        run(`node ${VITE} build ${page} --config vite.config.mjs --mode ${mode} --outDir dist-${mode}`, folder).then(
          () => output,
        ),
      )
    return builds.get(output)!
  }

  /** Starts a server of the app's, and returns its address. */
  async function serveScript(script: string): Promise<string> {
    const server = await serve(script, folder)
    onTestFinished(server.stop)
    return server.url
  }

  return {
    build,
    /** Copies a folder into the app, as a page of the same name. */
    addPage(source: string): void {
      cpSync(source, join(folder, basename(source)), { recursive: true })
      cpSync(join(import.meta.dirname, 'apps/page'), join(folder, basename(source)), { recursive: true, force: false })
    },
    path: (name: string) => join(folder, name),
    exportsOf: async (entry: string): Promise<string[]> =>
      JSON.parse(await run(`node listExports.mjs ${entry}`, folder)),
    typeCheck: (config?: string) => typeCheck(folder, config),
    run: (command: string) => run(command, folder),
    /** Returns the address of the built page. */
    async preview(
      page: string,
      { headers, mode }: { headers?: Record<string, string>; mode?: string } = {},
    ): Promise<string> {
      const server = await preview({
        root: folder,
        base: '/app/',
        configFile: false,
        logLevel: 'silent',
        build: { outDir: await build(page, mode) },
        preview: { port: 0, host: '127.0.0.1', headers },
      })
      onTestFinished(() => server.close())
      return server.resolvedUrls!.local[0]!
    },
    serve: serveScript,
    /** Returns the address of the page in the dev server. */
    dev: (page: string) => serveScript(`${VITE} ${page} --config vite.config.mjs`),
    /** The gzipped bytes of the scripts among a built page's requests. */
    async weigh(page: string, requests: URL[]): Promise<number> {
      const output = await build(page)
      const scripts = new Set(requests.map(url => url.pathname).filter(path => path.endsWith('.js')))
      return [...scripts].reduce(
        (sum, path) => sum + gzipSync(readFileSync(join(output, path.slice('/app/'.length)))).length,
        0,
      )
    },
  }
}
