import { describeValue } from './describeValue'
import { DioramaError, type DioramaErrorCode } from './DioramaError'

/** The error for a prop or option that has a value it cannot take. */
export function invalidValueError(
  name: string,
  value: unknown,
  wanted: string,
  code: DioramaErrorCode = 'invalid-prop',
): DioramaError {
  return new DioramaError(code, `${name} is ${describeValue(value)}, which it cannot be. Give ${wanted}.`)
}

/** Throws unless the value is a finite number in the range. Returns it. */
export function expectNumber(
  name: string,
  value: unknown,
  min: number = -Infinity,
  max: number = Infinity,
  code?: DioramaErrorCode,
): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max) return value
  const range =
    min === Number.MIN_VALUE
      ? ' above 0'
      : max < Infinity
        ? ` from ${min} to ${max}`
        : min > -Infinity
          ? ` of at least ${min}`
          : ''
  throw invalidValueError(name, value, `a finite number${range}`, code)
}

/** Throws unless the value is a finite number above zero. Returns it. */
export function expectPositive(name: string, value: unknown, code?: DioramaErrorCode): number {
  return expectNumber(name, value, Number.MIN_VALUE, Infinity, code)
}

/** Throws unless the value is one of the choices. Returns it. */
export function expectOneOf<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
  code?: DioramaErrorCode,
): T {
  if (choices.includes(value as T)) return value as T
  throw invalidValueError(name, value, `one of ${choices.map(describeValue).join(', ')}`, code)
}
