import { picture } from '../../page/picture.js'
import { mountViewer } from './mountViewer.js'

// A small model goes first. It pays for scripts, shaders and lighting, whose fixed cost would hide the growth.
export default async function ({ first, src }) {
  const show = mountViewer('#app', {})
  await show(first)
  await picture('first')
  const before = await window.usedMemory()
  const start = performance.now()
  const { time } = await show(src)
  await picture('model')
  return { time: time - start, memory: ((await window.usedMemory()) - before) / 1e6 }
}
