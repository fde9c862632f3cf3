const MAX_LENGTH = 60

/** A short rendering of a user's value, for an error message. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value))
    return `[${value
      .slice(0, 5)
      .map(item => (Array.isArray(item) ? '[…]' : describeValue(item)))
      .join(', ')}${value.length > 5 ? ', …' : ''}]`
  if (typeof value === 'string') return `"${value.length > MAX_LENGTH ? `${value.slice(0, MAX_LENGTH)}…` : value}"`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  const { type } = value as { type?: unknown }
  return typeof type === 'string' && type ? `a ${type}` : 'an object'
}
