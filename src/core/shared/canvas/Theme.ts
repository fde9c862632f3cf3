import { expectOneOf } from '../errors/validation'

/** A CSS colour string or a hex number. */
export type ThemeColor = string | number

/** The colours of a theme. */
export interface ThemeColors {
  /** The canvas's background. */
  clear?: ThemeColor
  /** Fog that is given no colour. @default the `clear` colour */
  fog?: ThemeColor
  /** For a ground plane. */
  ground?: ThemeColor
  /** For grid lines. */
  grid?: ThemeColor
}

/** A built-in theme, `auto` to follow the system's colour scheme, or your own colours. */
export type Theme = 'dark' | 'light' | 'auto' | ThemeColors

const DARK: ThemeColors = { clear: '#16181d', fog: '#16181d', ground: '#22252c', grid: '#3c414d' }
const LIGHT: ThemeColors = { clear: '#f4f5f7', fog: '#f4f5f7', ground: '#e2e5ea', grid: '#b9bfca' }

export function resolveTheme(theme: Theme | null | undefined, prefersDark: boolean): ThemeColors {
  if (theme == null) return {}
  if (typeof theme === 'object') return { ...theme, fog: theme.fog ?? theme.clear }
  const name = expectOneOf('theme', theme, ['dark', 'light', 'auto'])
  return name === 'dark' || (name === 'auto' && prefersDark) ? DARK : LIGHT
}
