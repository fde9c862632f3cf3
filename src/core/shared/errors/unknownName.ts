import { DioramaError } from './DioramaError'

const MAX_LISTED = 20

/** The error for a look-up by name that found nothing. It lists the names that there are. */
export function unknownName(
  kind: string,
  name: string | number,
  known: Iterable<string>,
  remedy: string = '',
): DioramaError {
  // A long list is cut short, so a name that differs only in its capitals goes first.
  const isAlike = (other: string): number => Number(other.toLowerCase() === String(name).toLowerCase())
  const names = [...new Set(known)]
    .filter(Boolean)
    .sort((a, b) => isAlike(b) - isAlike(a))
    .map(other => `"${other}"`)
  const list = names.slice(0, MAX_LISTED).join(', ') + (names.length > MAX_LISTED ? ', …' : '')
  const advice = names.length ? `Use one of: ${list}.` : 'There are none to choose from.'
  return new DioramaError('unknown-name', `${JSON.stringify(name)} is no ${kind}. ${advice} ${remedy}`.trim())
}
