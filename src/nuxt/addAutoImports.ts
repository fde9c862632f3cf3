import { addComponent, addImports } from '@nuxt/kit'
import { invalidValueError } from '../core/shared/errors/validation'
import { isComponentName } from '../core/shared/plugin/isComponentName'
import type { Engines } from './findEngines'
import { listExports } from './listExports'

/** Below Nuxt's own names, the app's and other modules', so that adding this module changes the meaning of none. */
const priority = -1

/** A name that does not tell its engine, as `Html` or `useStats`, may be taken, and so has a second one that is not. */
function prefixesOf(name: string, prefix: string): string[] {
  if (prefix) return [prefix[0]!.toUpperCase() + prefix.slice(1)]
  return /^(use)?(Three|Pixi)/.test(name) ? [''] : ['', 'Diorama']
}

/**
 * Registers the components and composables. Other exports stay explicit: `moveTo`, for one, is also a global of the
 * browser.
 */
export function addAutoImports(engines: Engines, prefix: string): void {
  if (typeof prefix !== 'string' || !/^([a-z][a-z\d]*)?$/i.test(prefix))
    throw invalidValueError(
      'diorama.prefix',
      prefix,
      'letters and digits that begin with a letter, as "D"',
      'invalid-option',
    )
  for (const [name, entry] of listExports(engines)) {
    for (const start of prefixesOf(name, prefix)) {
      if (isComponentName(name)) addComponent({ name: start + name, export: name, filePath: entry, priority })
      else if (/^use[A-Z]/.test(name))
        addImports({ name, as: name.replace('use', `use${start}`), from: entry, priority })
    }
  }
}
