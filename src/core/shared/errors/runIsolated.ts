/** Runs a step that calls other people's listeners. What they throw is reported as uncaught, and the caller goes on. */
export function runIsolated(step: () => void): void {
  try {
    step()
  } catch (error) {
    reportError(error)
  }
}
