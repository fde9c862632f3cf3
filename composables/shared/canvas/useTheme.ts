import { type Ref, shallowRef, watch } from 'vue'
import { resolveTheme, type Theme, type ThemeColors } from '../../../src/core/shared/canvas/Theme'
import type { Reporter } from '../errors/reporting'
import { watchChecked } from '../props/watchChecked'

/** The colours of a canvas's `theme` prop. Only `auto` listens to the system. */
export function useTheme(theme: () => Theme | undefined, report: Reporter): Readonly<Ref<ThemeColors>> {
  const colors = shallowRef<ThemeColors>({})
  const prefersDark = shallowRef(false)
  watch(
    () => theme() === 'auto',
    (isAuto, _, onCleanup) => {
      if (!isAuto || typeof matchMedia === 'undefined') return
      const query = matchMedia('(prefers-color-scheme: dark)')
      const update = (): void => {
        prefersDark.value = query.matches
      }
      update()
      query.addEventListener('change', update)
      onCleanup(() => query.removeEventListener('change', update))
    },
    { immediate: true },
  )
  watchChecked(
    () => [theme(), prefersDark.value] as const,
    ([value, isDark]) => {
      colors.value = resolveTheme(value, isDark)
    },
    report,
  )
  return colors
}
