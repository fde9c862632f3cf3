import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { launchOptions } from './scripts/browser.mjs'
import { swappedPeers, swapPeers } from './scripts/swapPeers.mjs'
import { commands } from './tests/support/commands.ts'
import { faultServer } from './tests/support/faultServer.ts'
import { hasSamples, samplesFolder, samplesServer } from './tests/support/samplesServer.ts'
import library from './vite.config.ts'

if (!hasSamples)
  console.warn(`No samples at ${samplesFolder}: tests of real models are skipped. Set DIORAMA_SAMPLES to run them.`)

const WEBGPU = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-webgpu-adapter=swiftshader',
]
const BROWSER_TESTS = 'tests/**/*.browser.test.ts'
const STRESS_TESTS = 'tests/stress/*.browser.test.ts'
const INTERNALS_TESTS = 'tests/*/internals/*.browser.test.ts'
/** The files share one DOM and one copy of the library. That is faster, and shows that a test leaves nothing behind. */
const DOM_TESTS = { include: ['tests/shared/testing/*.dom.test.ts'], isolate: false }
/** Besides its own tests, Vapor gets those in which slots, template refs and the order of components matter most. */
const VAPOR_TESTS = ['tests/**/*.vapor.test.ts', 'tests/**/{sceneComponents,composer,dom}.browser.test.ts']
const hasSpeedUps = process.env.DIORAMA_SPEED_UPS !== 'off'
const common = { provide: { hasSamples, hasSpeedUps }, testTimeout: 60_000, hookTimeout: 60_000 }

/** An alias that answers the import of a sibling module with a file of tests/support. */
function standIn(module, file) {
  return { find: new RegExp(`^\\./${module}$`), replacement: join(import.meta.dirname, 'tests/support', file) }
}

/** The Vite settings that run the source on these peers. */
async function sourceOn(peers) {
  const vuePackage = peers.includes('vue-next') ? 'vue-next' : 'vue'
  const speedUps = hasSpeedUps ? [] : [standIn('speedUps', 'noSpeedUps.ts')]
  return {
    vuePackage,
    vuePlugin: vue({ compiler: await import(`${vuePackage}/compiler-sfc`) }),
    alias: [...library.resolve.alias, ...swapPeers(peers), ...speedUps],
  }
}

async function nodeProject(name, test) {
  const { vuePlugin, alias } = await sourceOn(swappedPeers)
  // Node would give these the default peers, so Vite has to load them when peers are swapped.
  const inline = swappedPeers.length ? [/three-oldest\/examples/, /three-mesh-bvh/, /@vueuse/, /@vue\/test-utils/] : []
  return { plugins: [vuePlugin], resolve: { alias }, test: { ...common, name, server: { deps: { inline } }, ...test } }
}

async function chromiumProject(name, test, { peers = swappedPeers, standIns = [] } = {}) {
  const { vuePackage, vuePlugin, alias } = await sourceOn(peers)
  // Tests write their scenes as template strings, which need Vue's compiler.
  const vueWithCompiler = { find: /^vue$/, replacement: `${vuePackage}/dist/vue.esm-bundler.js` }
  // test-utils would otherwise bring in the default Vue's server renderer, and with it a second runtime.
  const nextServerRenderer = {
    find: '@vue/server-renderer',
    replacement: join(import.meta.dirname, 'node_modules/vue-next/node_modules/@vue/server-renderer'),
  }
  const vueAlias = vuePackage === 'vue-next' ? [vueWithCompiler, nextServerRenderer] : [vueWithCompiler]
  return {
    plugins: [vuePlugin, samplesServer(), faultServer()],
    cacheDir: `node_modules/.vite/${[name, ...peers].join('+')}`,
    // Each test file loads some 600 modules anew. Unless files are watched, it need not ask whether they changed.
    server: { headers: process.argv.includes('run') ? { 'Cache-Control': 'max-age=3600' } : {} },
    resolve: { alias: [...vueAlias, ...standIns, ...alias] },
    // A dependency that is discovered late would reload the page in the middle of a test.
    optimizeDeps: {
      noDiscovery: true,
      include: [
        'vue',
        'vue/server-renderer',
        '@vue/test-utils',
        '@vueuse/core',
        'axe-core',
        'fast-check',
        'pixi.js',
        'gsap',
        'iwer',
        '@vue/devtools-api',
        '@vue/devtools-kit',
      ],
    },
    test: {
      ...common,
      provide: { ...common.provide, isVapor: name === 'vapor' },
      name,
      // A browser project does not inherit this. The stress tests weigh the heap, so they have the browser to
      // themselves.
      maxWorkers: name === 'stress' ? undefined : 2,
      expect: { poll: { timeout: 15_000, interval: 20 } },
      browser: {
        enabled: true,
        headless: true,
        commands,
        screenshotFailures: false,
        viewport: { width: 800, height: 600 },
        provider: playwright({
          launchOptions: launchOptions(...WEBGPU),
          contextOptions: { viewport: { width: 800, height: 600 } },
        }),
        instances: [{ browser: 'chromium' }],
      },
      ...test,
    },
  }
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    // Vitest gives browser tests the Node build of Vue's compiler, which says this for every template.
    onConsoleLog: log => !log.includes('decodeEntities option is passed'),
    projects: [
      await nodeProject('node', { include: ['tests/**/*.node.test.ts'] }),
      // The simulated DOMs in which users test their own components.
      await nodeProject('jsdom', { environment: 'jsdom', ...DOM_TESTS }),
      await nodeProject('happy-dom', { environment: 'happy-dom', ...DOM_TESTS }),
      await chromiumProject('browser', { include: [BROWSER_TESTS], exclude: [STRESS_TESTS, INTERNALS_TESTS] }),
      await chromiumProject('internals', { include: [INTERNALS_TESTS] }),
      await chromiumProject('stress', { include: [STRESS_TESTS] }),
      await chromiumProject(
        'vapor',
        { include: VAPOR_TESTS },
        {
          peers: ['vue-next'],
          standIns: [standIn('mountTemplate', 'mountVaporTemplate.ts')],
        },
      ),
      {
        // Real apps in a temporary folder, which all install one tarball.
        test: {
          name: 'package',
          include: ['tests/{package,nuxt,releases}/*.test.ts'],
          globalSetup: 'tests/package/packLibrary.ts',
          testTimeout: 600_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 180_000, interval: 200 } },
        },
      },
      {
        // These run in Node, and drive Chromium, Firefox and WebKit from outside.
        test: {
          name: 'browsers',
          include: ['tests/browsers/*.test.ts'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 60_000, interval: 100 } },
        },
      },
    ],
  },
})
