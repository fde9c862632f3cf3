import { DioramaError } from '../../errors/DioramaError'

/** Awaits a dynamic import, so that a chunk that fails to arrive is not blamed on the asset. */
export async function importPart<T>(what: string, module: Promise<T>, url?: string): Promise<T> {
  try {
    return await module
  } catch (cause) {
    throw new DioramaError(
      'decoder-unavailable',
      `The code that reads ${what} did not load. Check the connection, and reload the page in case the app has been redeployed.`,
      { cause, url },
    )
  }
}
