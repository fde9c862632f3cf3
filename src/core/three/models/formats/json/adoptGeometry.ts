import {
  BufferAttribute,
  BufferGeometry,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three'

type Attribute = BufferAttribute | InterleavedBufferAttribute

function adoptAttribute(source: Attribute, buffers: Map<InterleavedBuffer, InterleavedBuffer>): Attribute {
  const { array, itemSize, normalized, name } = source
  if ('data' in source) {
    if (!buffers.has(source.data)) buffers.set(source.data, new InterleavedBuffer(array, source.data.stride))
    return new InterleavedBufferAttribute(buffers.get(source.data)!, itemSize, source.offset, normalized)
  }
  const attribute =
    'isInstancedBufferAttribute' in source
      ? new InstancedBufferAttribute(array, itemSize, normalized)
      : new BufferAttribute(array, itemSize, normalized)
  return Object.assign(attribute, { name })
}

/** Rebuilds a geometry of another copy of three with the app's classes, over the same arrays. */
export function adoptGeometry(source: BufferGeometry): BufferGeometry {
  const buffers = new Map<InterleavedBuffer, InterleavedBuffer>()
  const adopt = (attribute: Attribute): Attribute => adoptAttribute(attribute, buffers)
  const geometry = 'isInstancedBufferGeometry' in source ? new InstancedBufferGeometry() : new BufferGeometry()
  for (const [name, attribute] of Object.entries(source.attributes)) geometry.setAttribute(name, adopt(attribute))
  const { name, groups, drawRange, morphTargetsRelative, userData, index } = source
  const morphAttributes = Object.fromEntries(
    Object.entries(source.morphAttributes).map(([key, targets]) => [key, targets.map(adopt)]),
  )
  return Object.assign(geometry, {
    name,
    groups,
    drawRange,
    morphTargetsRelative,
    userData,
    morphAttributes,
    index: index && adopt(index),
  })
}
