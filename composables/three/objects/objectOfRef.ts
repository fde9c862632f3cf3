/** The present object of a scene component's template ref. Any other value is returned as it is. */
export function objectOfRef(value: unknown): unknown {
  return typeof value === 'object' && value && !('isObject3D' in value) && 'object' in value ? value.object : value
}
