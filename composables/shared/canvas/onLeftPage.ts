import { nextTick, onMounted, onScopeDispose, onUnmounted, type Ref } from 'vue'

/** Calls back when the component has unmounted and its element is out of the page, which a leave transition delays. */
export function onLeftPage(root: Readonly<Ref<HTMLElement | null>>, callback: () => void): void {
  let element: HTMLElement | null = null

  function check(): void {
    const leaving = element
    element = null
    if (!leaving) return
    if (!leaving.isConnected) return callback()
    const observer = new MutationObserver(() => {
      if (leaving.isConnected) return
      observer.disconnect()
      callback()
    })
    for (const tree of [leaving.getRootNode(), leaving.ownerDocument])
      observer.observe(tree, { childList: true, subtree: true })
  }

  onMounted(() => {
    element = root.value
  })
  onUnmounted(check)
  // A pending Suspense holds `onUnmounted` back, or drops it.
  onScopeDispose(() => void nextTick().then(check, check))
}
