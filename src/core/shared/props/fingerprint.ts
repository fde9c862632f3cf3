/** Deep enough for `args` and uniforms; ends cycles in plain data, which is compared by identity below it. */
const MAX_DEPTH = 5

const MATH_FIELDS = ['x', 'y', 'z', 'w', 'order', 'r', 'g', 'b'] as const

const NOTHING: unknown[] = []
let print = NOTHING
let length = 0
let hasChanged = false

function note(part: unknown): void {
  if (length >= print.length || !Object.is(print[length], part)) {
    print[length] = part
    hasChanged = true
  }
  length++
}

function walk(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return note(value)
  const fields = value as Record<string, unknown>
  if (Array.isArray(value)) {
    note(Array)
    note(value.length)
    for (let i = 0; i < value.length; i++) walk(value[i], depth + 1)
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    note(Object)
    for (const key in fields) {
      note(key)
      walk(fields[key], depth + 1)
    }
    note(Object)
  } else if (isMathValue(fields)) {
    note(value.constructor)
    if (fields.elements) walk(fields.elements, depth)
    else for (const key of MATH_FIELDS) note(fields[key])
  } else {
    note(value)
  }
}

/** Whether this is a vector, rotation, colour or matrix: something whose numbers matter and whose identity does not. */
export function isMathValue(value: Record<string, unknown>): boolean {
  return (
    typeof value.equals === 'function' &&
    (typeof value.x === 'number' || typeof value.r === 'number' || Array.isArray(value.elements))
  )
}

/**
 * Records a value's content in `into`, and returns whether that differs from what was there. A template makes a new
 * `[1, 2, 3]` on each render, which is no change; an array mutated in place is one.
 */
export function fingerprint(value: unknown, into: unknown[]): boolean {
  print = into
  length = 0
  hasChanged = false
  walk(value, 0)
  if (into.length !== length) {
    into.length = length
    hasChanged = true
  }
  print = NOTHING
  return hasChanged
}

/** Whether an object is compared by identity alone, as a material is and a vector is not. */
export const isOpaque = (value: object): boolean =>
  !Array.isArray(value) && value.constructor !== Object && !(value as Record<string, unknown>).equals
