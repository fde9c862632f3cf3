/** `setTimeout` fires at once when given more milliseconds than this. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Calls back after `seconds`, which may be `Infinity`. Returns the function that cancels it. */
export function startTimer(seconds: number, callback: () => void): () => void {
  const timer = setTimeout(callback, Math.min(seconds * 1000, LONGEST_DELAY))
  return () => clearTimeout(timer)
}
