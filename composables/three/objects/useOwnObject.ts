import { onScopeDispose } from 'vue'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { watchChecked } from '../../shared/props/watchChecked'
import { type RequiredCanvas, useRequiredCanvas } from '../canvas/useRequiredCanvas'

export interface OwnObject<T> extends RequiredCanvas {
  object: T
  /** Applies a value now and when its content changes, and redraws. One that `apply` refuses is reported. */
  follow: <Value>(source: () => Value, apply: (value: Value) => void) => void
}

/** The start of a component that makes one object, keeps it equal to its props, and frees it. */
export function useOwnObject<T extends object>(name: string, object: T): OwnObject<T> {
  const canvas = useRequiredCanvas(name)
  const disposables = new DisposableScope()
  onScopeDispose(() => disposables.dispose())
  return {
    ...canvas,
    object: disposables.own(object),
    follow: (source, apply) =>
      watchChecked(
        source,
        value => {
          canvas.context.stage.invalidate()
          apply(value)
        },
        canvas.report,
      ),
  }
}
