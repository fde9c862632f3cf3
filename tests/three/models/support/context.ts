/** The context of a load that nobody aborts or watches. */
export const context = { signal: new AbortController().signal, onProgress() {} }
