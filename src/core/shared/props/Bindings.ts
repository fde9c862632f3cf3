import type { DioramaError } from '../errors/DioramaError'
import { toDioramaError } from '../errors/toDioramaError'
import type { DisposableScope } from '../resources/DisposableScope'
import { Binding } from './Binding'
import type { Fields, PropEngine } from './PropEngine'

/** Who hears of a prop that could not be set. */
export interface BindingOwner {
  readonly name: string
  report: (error: DioramaError) => void
}

/**
 * Everything that props and children have set on one object, as layers: whole properties first, then children, then
 * nested properties. Changing one lifts off those that lie in it and lays them on again, so `position-x` survives a
 * new `position`, and `material-color` moves to a new material.
 */
export class Bindings {
  private readonly layers: Binding[] = []
  private pass: number = 0
  private hasOverlaps: boolean = false
  private isDisposed: boolean = false

  /** `disposables` has what else the object needs, and is disposed along. */
  constructor(
    private readonly engine: PropEngine,
    private readonly object: Fields,
    private readonly owner: BindingOwner,
    private readonly disposables: DisposableScope,
  ) {}

  /** Starts an update. Props that are not `set` before `sweep` are undone. */
  begin(): void {
    this.pass++
  }

  /** The binding of a prop that has been set. */
  find(name: string): Binding | undefined {
    const { layers } = this
    for (let i = 0; i < layers.length; i++) if (layers[i]!.name === name && !layers[i]!.isAttachment) return layers[i]
  }

  /** Returns whether the object changed. */
  set(name: string, value: unknown, binding: Binding = this.find(name) ?? this.insert(name, false)): boolean {
    binding.pass = this.pass
    if (!binding.see(value)) return false
    if (this.hasOverlaps || !binding.move(value)) this.change(binding, value)
    return true
  }

  /** Ends an update. Returns whether the object changed. */
  sweep(): boolean {
    let hasChanged = false
    for (let i = this.layers.length - 1; i >= 0; i--) {
      const binding = this.layers[i]!
      if (binding.isAttachment || binding.pass === this.pass) continue
      this.remove(binding)
      hasChanged = true
    }
    return hasChanged
  }

  /** Sets a property to a child, until `remove`. */
  attach(name: string, value: unknown): Binding {
    const binding = this.insert(name, true)
    this.change(binding, value)
    return binding
  }

  remove(binding: Binding): void {
    this.change(binding, undefined)
    this.layers.splice(this.layers.indexOf(binding), 1)
    binding.release()
  }

  /** Lets go of what the props kept alive. Children may still detach afterwards. */
  dispose(): void {
    this.isDisposed = true
    this.disposables.dispose()
    for (let i = 0; i < this.layers.length; i++) this.layers[i]!.release()
  }

  private insert(name: string, isAttachment: boolean): Binding {
    const { layers } = this
    const binding = new Binding(this.engine, this.object, name, isAttachment)
    let index = layers.length
    while (index > 0 && binding.rank < layers[index - 1]!.rank) index--
    if (index === layers.length) layers.push(binding)
    else layers.splice(index, 0, binding)
    this.hasOverlaps ||= binding.rank > 2
    return binding
  }

  /** `undefined` undoes the binding. */
  private change(binding: Binding, value: unknown): void {
    const { layers } = this
    const first = this.hasOverlaps ? layers.indexOf(binding) + 1 : layers.length
    for (let i = layers.length - 1; i >= first; i--) if (layers[i]!.liesIn(binding)) layers[i]!.undo()
    this.write(binding, value)
    for (let i = first; i < layers.length && !this.isDisposed; i++)
      if (layers[i]!.liesIn(binding)) this.write(layers[i]!, layers[i]!.value)
  }

  private write(binding: Binding, value: unknown): void {
    try {
      if (value === undefined) binding.undo()
      else binding.apply(value)
    } catch (cause) {
      const error = toDioramaError(
        cause,
        'invalid-prop',
        `"${binding.name}" cannot be set`,
        'Check that the property is writable, and takes such a value.',
      )
      error.message = `<${this.owner.name}>: ${error.message}`
      this.owner.report(error)
    }
  }
}
