import { invalidValueError } from '../errors/validation'

/** Fits a prop's value to a property that holds a number, a boolean or a function. Other values pass as they are. */
export function toPrimitiveLike(current: unknown, value: unknown, label: string): unknown {
  switch (typeof current) {
    case 'number': {
      const number = typeof value === 'string' && value.trim() ? Number(value) : value
      if (typeof number !== 'number' || Number.isNaN(number))
        throw invalidValueError(
          label,
          value,
          "a number, or one of the engine's constants where the property takes those",
        )
      return number
    }
    case 'boolean':
      // An attribute without a value arrives as ''.
      if (typeof value === 'string' && !['', 'true', 'false'].includes(value))
        throw invalidValueError(label, value, 'true or false')
      return typeof value === 'string' ? value !== 'false' : !!value
    case 'function':
      if (typeof value !== 'function')
        throw invalidValueError(label, value, "a function, or call this method on the template ref's object")
      return value
    default:
      return value
  }
}
