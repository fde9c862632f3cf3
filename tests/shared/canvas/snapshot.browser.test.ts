import { afterEach, describe, expect, test, vi } from 'vitest'
import * as three from 'vue-diorama'
import * as pixi from 'vue-diorama/pixi'
import { createShow, until } from '../../support/harness'

const show = createShow({ ...three, ...pixi })

afterEach(() => vi.restoreAllMocks())

/** Safari has no WebP encoder, and treats that type as any browser treats one that it does not know. */
function removeWebpEncoder() {
  const { toBlob } = HTMLCanvasElement.prototype
  vi.spyOn(HTMLCanvasElement.prototype, 'toBlob').mockImplementation(function (callback, type, quality) {
    toBlob.call(this, callback, type === 'image/webp' ? 'image/unknown' : type, quality)
  })
}

describe.each([
  '<ThreeCanvas ref="canvas" />',
  '<ThreeCanvas ref="canvas" context="shared" />',
  '<Viewer ref="canvas" :environment="null" />',
  '<PixiCanvas ref="canvas" />',
])('a snapshot of %s', template => {
  test('has the type that was asked for, or rejects with the remedy', async () => {
    const {
      refs: { canvas },
    } = await show(template)
    await until(() => canvas.renderer)
    for (const type of ['image/png', 'image/jpeg', 'image/webp']) {
      expect((await canvas.snapshot({ type })).type).toBe(type)
    }
    removeWebpEncoder()
    await expect(canvas.snapshot({ type: 'image/webp' })).rejects.toMatchObject({
      name: 'DioramaError',
      code: 'unsupported-format',
      message: expect.stringMatching(/cannot write "image\/webp".*"image\/jpeg"/),
    })
    expect((await canvas.snapshot()).type).toBe('image/png')
  })
})
