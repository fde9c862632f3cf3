import type GUI from 'lil-gui'
import { isRef, type Ref, watch } from 'vue'
import { invalidValueError } from '../../../src/core/shared/errors/validation'

/** A ref, with how to edit it. */
export interface GuiControl {
  /** The ref that the control reads and writes. */
  value: Ref<unknown>
  /** With `max`, makes a slider. */
  min?: number
  /** With `min`, makes a slider. */
  max?: number
  /** The smallest change of a number. */
  step?: number
  /** Makes a menu: values, or values by label. */
  options?: readonly unknown[] | Record<string, unknown>
  /** Makes a colour picker. @default whether it is a string such as "#42b883" */
  color?: boolean
}

/**
 * Controls by label: a ref or a `GuiControl` is edited, a function is a button, and another such object is a folder.
 */
export interface GuiControls {
  [label: string]: Ref<unknown> | GuiControl | (() => unknown) | GuiControls
}

const toControl = (entry: unknown): GuiControl | undefined =>
  isRef(entry) ? { value: entry } : isRef((entry as GuiControl | null)?.value) ? (entry as GuiControl) : undefined
const isFolder = (entry: unknown): entry is GuiControls => entry?.constructor === Object && !toControl(entry)

/** Every ref among some controls. Throws at one that is none. */
export function refsOf(controls: GuiControls): Ref<unknown>[] {
  return Object.entries(controls).flatMap(([label, entry]) => {
    const control = toControl(entry)
    if (typeof entry === 'function') return []
    if (isFolder(entry)) return refsOf(entry)
    if (
      control &&
      (control.options || control.color || ['number', 'string', 'boolean'].includes(typeof control.value.value))
    )
      return [control.value]
    throw invalidValueError(
      `The control "${label}"`,
      control ? control.value.value : entry,
      'a ref of a number, a string or a boolean, a function, or an object of such controls',
      'invalid-option',
    )
  })
}

/** Adds controls to a panel or a folder, bound both ways for the life of the active effect scope. */
export function addControls(gui: GUI, controls: GuiControls): void {
  for (const [label, entry] of Object.entries(controls)) {
    const control = toControl(entry)
    if (isFolder(entry)) {
      addControls(gui.addFolder(label), entry)
    } else if (!control) {
      gui.add({ press: entry as () => void }, 'press').name(label)
    } else {
      const { value: ref, min, max, step, options, color = /^#[\da-f]{6}$/i.test(String(ref.value)) } = control
      const cell = ref as Ref<number>
      const controller = options
        ? gui.add(cell, 'value', options as number[])
        : color
          ? gui.addColor(cell, 'value')
          : gui.add(cell, 'value', min, max, step)
      controller.name(label)
      watch(ref, () => controller.updateDisplay())
    }
  }
}
