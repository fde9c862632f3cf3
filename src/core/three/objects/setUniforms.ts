import { Color, type IUniform, type ShaderMaterial } from 'three'
import { invalidValueError } from '../../shared/errors/validation'
import { setColor } from './setColor'

const isCell = (entry: unknown): entry is IUniform => typeof entry === 'object' && entry !== null && 'value' in entry

function toCell(name: string, entry: unknown): IUniform {
  const value = isCell(entry) ? entry.value : entry
  if (typeof value === 'string') return { value: setColor(new Color(), value, `The uniform "${name}"`) }
  // The user's own cell is kept, so that frame code can write to it.
  return isCell(entry) ? entry : { value }
}

/**
 * Merges uniforms into a material. three holds on to the material's first uniforms object, so that is never replaced.
 */
export function setUniforms(
  material: ShaderMaterial & { checkUniform?: (name: string, value: unknown) => void },
  uniforms: unknown,
): void {
  if (typeof uniforms !== 'object' || Array.isArray(uniforms))
    throw invalidValueError('uniforms', uniforms, 'an object such as { time: 0 } or { time: { value: 0 } }')
  const cells = Object.entries(uniforms!).map(([name, entry]) => [name, toCell(name, entry)] as const)
  for (const [name, { value }] of cells) material.checkUniform?.(name, value)
  // three lists the uniforms to upload once for each program; disposing makes it look again.
  if (cells.some(([name]) => !(name in material.uniforms))) material.dispose()
  for (const [name, cell] of cells) material.uniforms[name] = cell
}
