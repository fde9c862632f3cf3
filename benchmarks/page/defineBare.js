import { getCurrentInstance, onScopeDispose } from 'vue'

/**
 * The least that one Vue component for each object can cost. It checks nothing, undoes nothing and frees nothing but
 * its object, and takes new props without a render, as ours do. `make(props)` returns `{ move(props), remove() }`.
 */
export const defineBare = make => ({
  inheritAttrs: false,
  setup() {
    const instance = getCurrentInstance()
    const item = make(instance.vnode.props)
    onScopeDispose(item.remove)
    item.move(instance.vnode.props)
    return () => {
      instance.update = () => {
        const { next } = instance
        item.move(next.props)
        next.el = instance.vnode.el
        instance.vnode = next
        instance.next = null
      }
    }
  },
})
