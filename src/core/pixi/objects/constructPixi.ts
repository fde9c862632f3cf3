import type { DisposableScope } from '../../shared/resources/DisposableScope'
import type { Fields } from '../../shared/props/PropEngine'
import type { AnyClass } from '../../shared/props/TreeNode'
import { destroyContainer } from '../internals/views'
import { pixi } from '../canvas/loadPixi'
import { pixiEngine } from './pixiEngine'

/** What three of Pixi's classes cannot be made without, so that props can give it later. */
function requiredOptions(Class: AnyClass, given: Fields | undefined, disposables: DisposableScope): object | undefined {
  if (Class === pixi.AnimatedSprite) return { textures: [pixi.Texture.EMPTY], autoUpdate: false }
  if (Class === pixi.NineSliceSprite) return { texture: pixi.Texture.EMPTY }
  if (Class !== pixi.Mesh || given?.geometry) return undefined
  const geometry = new pixi.MeshGeometry({})
  disposables.defer(() => geometry.destroy(true))
  return { geometry }
}

/** Destroys an object, and nothing that it was only given: no texture, shader or shared graphics context. */
export function destroyPixi(object: Fields, withChildren: boolean): void {
  if (object.destroyed) return
  if (object instanceof pixi.Container) {
    if (withChildren) for (const child of [...object.children]) destroyPixi(child as unknown as Fields, true)
    // Pixi would leave the mask hidden for good.
    object.mask = null
    return destroyContainer(object)
  }
  ;(object.destroy as (() => void) | undefined)?.()
}

/** Makes a component's object. It is destroyed with `disposables`. */
export function constructPixi(Class: AnyClass, args: readonly unknown[], disposables: DisposableScope): Fields {
  const first = args[0] as Fields | undefined
  const required =
    first === undefined || first?.constructor === Object ? requiredOptions(Class, first, disposables) : undefined
  const held = pixiEngine.retain(args)
  if (held) disposables.own(held)
  const object = Reflect.construct(Class, required ? [{ ...required, ...first }] : args) as Fields
  disposables.defer(() => destroyPixi(object, false))
  return object
}
