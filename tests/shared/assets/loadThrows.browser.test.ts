import { Loader } from 'three'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { effectScope, ref, watch } from 'vue'
import * as three from 'vue-diorama'
import { usePixiAsset } from 'vue-diorama/pixi'
import { box, toGlb } from '../../support/models'
import { stripes } from '../../support/pixels'
import { show, showScene, until } from '../../support/three'

const { useGLTF, useLoader, useLoadingProgress, useTexture } = three
const model = await toGlb(box('Box', 'red'))
const image = await stripes(['red', 'blue'])
const failure = new Error('no luck')

function fail() {
  throw failure
}

class PlainLoader extends Loader {
  load(url, onLoad) {
    onLoad({ url })
  }
}

const LOADERS = {
  useGLTF,
  useModelLoader: three.useModelLoader,
  useTexture,
  useBMFont: three.useBMFont,
  useSpriteSheet: three.useSpriteSheet,
  useSkybox: three.useSkybox,
  usePixiAsset,
  useLoader: (source, options) => useLoader(PlainLoader, source, options),
}

let scope
beforeEach(() => {
  scope = effectScope()
})
afterEach(() => {
  scope.stop()
  vi.restoreAllMocks()
})

/** Calls a composable in a component inside a canvas. */
async function use(composable) {
  let result
  const User = { setup: () => void (result = composable()), render: () => null }
  await showScene('<User />', { components: { User } })
  // An error that nobody has read is reported.
  void result.error.value
  return { result }
}

async function expectFailure(result, code) {
  await expect.poll(() => result.isLoading.value, { message: 'still loading', timeout: 5000 }).toBe(false)
  await result
  expect(result.error.value).toMatchObject({ name: 'DioramaError', code })
}

describe.each(Object.entries(LOADERS))('%s', (_, load) => {
  test('fails when the getter of its source throws, and tries again when that changes', async () => {
    const isBroken = ref(true)
    const { result } = await use(() => load(() => (isBroken.value ? fail() : '/faults/absent.bin')))
    await expectFailure(result, 'invalid-option')
    expect(result.error.value.cause).toBe(failure)
    isBroken.value = false
    await expect.poll(() => result.error.value?.code).toBe('not-found')
  })

  test('fails when its options throw, or cannot be part of a cache key', async () => {
    for (const options of [{ headers: fail }, { limits: { fileBytes: 1n } }]) {
      await expectFailure((await use(() => load('/faults/a.bin', options))).result, 'invalid-option')
    }
  })

  test('fails when the browser throws in place of a request', async () => {
    vi.spyOn(window, 'fetch').mockImplementation(fail)
    await expectFailure((await use(() => load('/faults/a.bin'))).result, 'network-error')
  })
})

test.each([
  [
    'its constructor',
    class extends PlainLoader {
      manager = fail()
    },
  ],
  [
    'load',
    class extends Loader {
      load = fail
    },
  ],
  [
    'loadAsync',
    class extends Loader {
      loadAsync() {
        fail()
      }
    },
  ],
  [
    'a rejection with no reason',
    class extends Loader {
      load(url, onLoad, onProgress, onError) {
        onError()
      }
    },
  ],
])('useLoader fails on a throw in %s, and its preload rejects with the same', async (_, Broken) => {
  await expectFailure((await use(() => useLoader(Broken, image))).result, 'parse-failed')
  await expect(useLoader.preload(Broken, image)).rejects.toMatchObject({ name: 'DioramaError', code: 'parse-failed' })
})

describe('what the app throws during a load is reported, and the load goes on', () => {
  let reported
  beforeEach(() => {
    reported = vi.spyOn(window, 'reportError').mockImplementation(() => {})
    vi.spyOn(console, 'warn').mockImplementation(() => {})
  })

  async function expectLoaded(result, name) {
    await expect.poll(() => result[name].value, { message: name, timeout: 5000 }).toBeTruthy()
    expect(result.isLoading.value).toBe(false)
    expect(result.error.value).toBeNull()
    expect(reported).toHaveBeenCalledWith(failure)
    await result
  }

  test.each(['progress', 'isLoading', 'texture'])('in a watcher of %s', async name => {
    const result = scope.run(() => useTexture(image))
    const stop = watch(result[name], fail, { flush: 'sync' })
    await expectLoaded(result, 'texture')
    stop()
  })

  test("in a watcher of the page's progress", async () => {
    const stop = watch(scope.run(useLoadingProgress).pending, fail, { flush: 'sync' })
    await expectLoaded(
      scope.run(() => useGLTF(model)),
      'model',
    )
    stop()
  })

  test('in a dispose listener of the asset before', async () => {
    const result = scope.run(() => useTexture(image))
    const { texture } = await result
    const first = texture.value
    first.addEventListener('dispose', fail)
    void result.reload()
    await expect.poll(() => texture.value).not.toBe(first)
    await expectLoaded(result, 'texture')
  })
})

test('a Viewer says so when not even its own sky can be made', async () => {
  const { Uint16Array } = window
  const errors = []
  const view = await show('<Viewer :src @error="errors.push($event)" />', {
    state: { src: model, errors },
    setup: () =>
      void vi.stubGlobal(
        'Uint16Array',
        new Proxy(Uint16Array, {
          construct: (Class, [length, ...rest]) => (length >= 256 * 128 ? fail() : new Class(length, ...rest)),
        }),
      ),
  })
  await until(() => errors.length)
  vi.unstubAllGlobals()
  await until(() => view.parent.querySelector('[role="alert"]').textContent.includes('no luck'))
})
