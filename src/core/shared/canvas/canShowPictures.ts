/**
 * Whether a canvas can show anything here. It cannot on a server or in a simulated DOM such as jsdom. A browser that
 * has WebGL turned off still has the second interface, which the usual mocks of a 2D canvas leave out.
 */
export function canShowPictures(): boolean {
  return 'WebGL2RenderingContext' in globalThis || 'ImageBitmapRenderingContext' in globalThis
}
