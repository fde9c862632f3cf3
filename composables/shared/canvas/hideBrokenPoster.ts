/**
 * For a poster's `error` event: the browser would draw a frame and an icon in its place. It logs the failed request
 * itself.
 */
export function hideBrokenPoster({ target }: Event): void {
  ;(target as HTMLElement).hidden = true
}
