import { pixiNodeKind } from '../../../composables/pixi/objects/pixiNodeKind'
import { defineNodeComponent } from '../../../composables/shared/props/defineNodeComponent'
import type { SceneComponent } from '../../../composables/shared/props/SceneComponent'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import { PixiNode } from '../../../src/core/pixi/objects/PixiNode'
import type { AnyClass } from '../../../src/core/shared/props/TreeNode'
import type { PixiProps } from './PixiProps'

/** The component that `definePixi` makes of a class. */
export type PixiComponent<T, Args extends readonly unknown[] = readonly unknown[]> = SceneComponent<
  PixiProps<T> & {
    /** The constructor's arguments. A change of their content rebuilds the object. */
    args?: Readonly<Args>
  },
  T
>

/** Options of `definePixi`. */
export interface DefinePixiOptions {
  /** The component's name, in Vue Devtools and in errors. @default `Pixi` and the class's name */
  name?: string
}

/** Makes a component of a class that is looked up when one mounts, by when Pixi has loaded. */
export function defineLazyPixi<T, Args extends readonly unknown[]>(
  name: string,
  getClass: () => AnyClass,
): PixiComponent<T, Args> {
  return defineNodeComponent(
    name,
    pixiNodeKind,
    (parent, host) => new PixiNode(name, getClass(), parent, host, parent.stage),
  ) as PixiComponent<T, Args>
}

/**
 * Makes a component of any Pixi class: a container or a filter. `args` goes to the constructor, other props set
 * properties, and the object is destroyed when the component unmounts.
 */
export function definePixi<Class extends AnyClass>(
  Class: Class,
  options: DefinePixiOptions = {},
): PixiComponent<InstanceType<Class>, ConstructorParameters<Class> | readonly [options?: object]> {
  if (typeof Class !== 'function')
    throw invalidValueError(
      'The argument of definePixi',
      Class,
      'a class; for an instance, use <PixiPrimitive :object>',
      'invalid-option',
    )
  return defineLazyPixi(options.name ?? `Pixi${Class.name.replace(/^_/, '')}`, () => Class)
}
