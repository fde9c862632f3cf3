import { beforeAll, expect, test, vi } from 'vitest'
import { scheduler } from 'vue-diorama'
import { mountScene } from 'vue-diorama/testing'
import { examples, forbidNoiseAndRequests, importExamples } from './support'

beforeAll(importExamples)
forbidNoiseAndRequests()

test.each(examples)('$name mounts, runs and takes a click', async ({ name, load }) => {
  // three itself warns that it has no WebGPU.
  if (name === 'NodeMaterialOnWebgpu') vi.mocked(console.warn).mockImplementationOnce(() => {})
  const view = await mountScene(await load(), { files: { '/': '.' } })
  await view.step(1 / 60, 2)
  await view.trigger({ x: 400, y: 300 }, 'click')
  expect(view.graph().children.length).toBeGreaterThan(0)
  view.unmount()
  expect(scheduler.isRunning).toBe(false)
})
