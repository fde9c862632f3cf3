/**
 * Browsers drop the oldest of more than 16 contexts, phones sooner. The rest is left for shared ones and for the app.
 */
const MAX_OWN_CONTEXTS = 6

/** Counts the page's own-surface contexts, for `context="auto"`. */
export const contextBudget = {
  used: 0,
  get isSpent(): boolean {
    return this.used >= MAX_OWN_CONTEXTS
  },
}
