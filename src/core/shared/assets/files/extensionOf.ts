/** The lower-case extension of a URL or file name, without the dot; empty if there is none. */
export function extensionOf(url: string): string {
  return /\.(\w+)$/.exec(url.replace(/\?.*/s, ''))?.[1]?.toLowerCase() ?? /\.(\w+)#/.exec(url)?.[1]?.toLowerCase() ?? ''
}
