/** Whether a value is an array of numbers alone, such as a position. */
export function isNumbers(value: unknown): value is number[] {
  if (!Array.isArray(value)) return false
  for (let i = 0; i < value.length; i++) if (typeof value[i] !== 'number') return false
  return true
}
