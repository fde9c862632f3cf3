import type { Object3D } from 'three'
import { getCurrentInstance, inject, type Ref } from 'vue'
import { sceneNodeKind } from './sceneNodeKind'
import type { ObjectLike } from './toObject'
import { useTarget } from './useTarget'

/**
 * A component's `target` prop. Left out altogether, it is the object that the component is in; given but empty, it is
 * none.
 */
export function useTargetProp(props: { target?: ObjectLike }): Readonly<Ref<Object3D | undefined>> {
  const instance = getCurrentInstance()!
  const parent = inject(sceneNodeKind.key, undefined)
  return useTarget(() => {
    const { target } = props
    const object = parent?.object?.value as Object3D | undefined
    return 'target' in (instance.vnode.props ?? {})
      ? target
      : object?.isObject3D && !('isScene' in object)
        ? object
        : undefined
  })
}
