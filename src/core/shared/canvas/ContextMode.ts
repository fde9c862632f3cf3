/** Whether a canvas has a WebGL context of its own, shares one, or has its own while the page's budget lasts. */
export type ContextMode = 'auto' | 'own' | 'shared'
