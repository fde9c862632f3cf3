import { toDioramaError } from '../../shared/errors/toDioramaError'

/** Pixi's classes. Set once `loadPixi` has resolved, which it has wherever there is a renderer. */
export let pixi: typeof import('./engine')

/** Loads Pixi on first use. Importing it throws on Node 20, and a page without a canvas should not download it. */
export async function loadPixi(): Promise<void> {
  if (pixi) return
  try {
    const engine = await import('./engine')
    await engine.loadEnvironmentExtensions(false)
    if (pixi) return
    engine.releaseTestContext()
    // A plain object, as a bundler's module object reads each member through a getter.
    pixi = { ...engine }
  } catch (cause) {
    throw toDioramaError(
      cause,
      'renderer-failed',
      'pixi.js did not load',
      'Check that it is installed, and reload the page in case the app has been redeployed.',
    )
  }
}
