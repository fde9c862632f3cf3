import { defineNodeComponent } from '../../../composables/shared/props/defineNodeComponent'
import type { SceneComponent } from '../../../composables/shared/props/SceneComponent'
import { sceneNodeKind } from '../../../composables/three/objects/sceneNodeKind'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import { SceneNode } from '../../../src/core/three/objects/SceneNode'
import type { AnyClass } from '../../../src/core/shared/props/TreeNode'
import type { ThreeProps } from './ThreeProps'

/** Arguments that begin with a number may also be a `number[]`, which is what data infers. */
type Args<Parameters extends unknown[]> =
  Readonly<Parameters> | (number extends Parameters[0] ? readonly number[] : never)

/** The component that `defineThree` makes of a class. */
export type ThreeComponent<Class extends AnyClass, T = InstanceType<Class>> = SceneComponent<
  ThreeProps<T> & {
    /** The constructor's arguments. A change of their content rebuilds the object. */
    args?: Args<ConstructorParameters<Class>>
  },
  T
>

/** Options of `defineThree`. */
export interface DefineThreeOptions {
  /** The component's name, in Vue Devtools and in errors. @default `Three` and the class's name */
  name?: string
}

/**
 * Makes a component of any three class. `args` goes to the constructor, other props set properties, and the object is
 * disposed when the component unmounts.
 */
export function defineThree<Class extends AnyClass>(
  Class: Class,
  options: DefineThreeOptions = {},
): ThreeComponent<Class> {
  if (typeof Class !== 'function')
    throw invalidValueError(
      'The argument of defineThree',
      Class,
      'a class; for an instance, use <ThreePrimitive :object>',
      'invalid-option',
    )
  const name = options.name ?? `Three${Class.name}`
  return defineNodeComponent(
    name,
    sceneNodeKind,
    (parent, host) => new SceneNode(name, Class, parent, host, parent.stage),
  ) as ThreeComponent<Class>
}
