import { h, nextTick, shallowRef } from 'vue'
import { Instances } from 'vue-diorama'
import { mountCanvas } from './mountCanvas.js'

/**
 * Returns a function that shows a grid of `layout` with the props that `makeProps` returns, or nothing, and resolves to
 * the milliseconds that took. The bounds count, though three asks for them only when it draws.
 */
export async function mountInstances({ geometry, material }, canvasProps) {
  const props = shallowRef()
  const { scene } = await mountCanvas(
    canvasProps,
    () => props.value && h(Instances, { geometry, material, ...props.value }),
  )
  return async (makeProps, count, lastX) => {
    const begin = performance.now()
    props.value = makeProps?.()
    await nextTick()
    const [mesh] = scene.children
    mesh?.computeBoundingSphere()
    const duration = performance.now() - begin
    if (makeProps ? mesh.count !== count || mesh.instanceMatrix.array[count * 16 - 4] !== Math.fround(lastX) : mesh)
      throw new Error('the instances are wrong')
    return duration
  }
}
