import type { IUniform } from 'three'
import type { Pass } from 'three/addons/postprocessing/Pass.js'
import { isMath } from '../objects/setMath'
import { isPlumbing } from '../internals/passes'
import type { Fields } from '../../shared/props/PropEngine'

/** A pass's uniforms, and its settings as if they were uniforms: many of three's passes have only those. */
export function passUniforms(pass: Pass): Record<string, IUniform> {
  const fields = pass as unknown as Fields
  const cells = { ...(fields.uniforms as Record<string, IUniform> | undefined) }
  for (const [name, value] of Object.entries(fields)) {
    if (isPlumbing(name) || !(typeof value === 'number' || typeof value === 'boolean' || isMath(value))) continue
    cells[name] ??= {
      get value() {
        return fields[name]
      },
      set value(next) {
        fields[name] = next
      },
    }
  }
  return cells
}
