/** A TresJS contender, compiled as its guide asks: every Tres tag but the canvas is left to its custom renderer. */
export const tresPage = page => ({ page, customElements: /^Tres(?!Canvas)|^primitive$/ })
