import {
  ACESFilmicToneMapping,
  AgXToneMapping,
  BasicShadowMap,
  CineonToneMapping,
  Color,
  type ColorRepresentation,
  LinearToneMapping,
  NeutralToneMapping,
  NoToneMapping,
  PCFShadowMap,
  ReinhardToneMapping,
  type ShadowMapType,
  type ToneMapping,
  VSMShadowMap,
  type WebGLRenderer,
} from 'three'
import { expectNumber, expectOneOf } from '../../shared/errors/validation'
import { setColor } from '../objects/setColor'

/** A tone mapping by name. three's constants work too. */
export type ToneMappingName = 'none' | 'linear' | 'reinhard' | 'cineon' | 'aces' | 'agx' | 'neutral'
/** How shadow edges are filtered. */
export type ShadowType = 'basic' | 'pcf' | 'vsm'

const TONE_MAPPINGS: Record<ToneMappingName, ToneMapping> = {
  none: NoToneMapping,
  linear: LinearToneMapping,
  reinhard: ReinhardToneMapping,
  cineon: CineonToneMapping,
  aces: ACESFilmicToneMapping,
  agx: AgXToneMapping,
  neutral: NeutralToneMapping,
}
const SHADOW_TYPES: Record<ShadowType, ShadowMapType> = { basic: BasicShadowMap, pcf: PCFShadowMap, vsm: VSMShadowMap }

const CLEAR = 1
const TONE_MAPPING = 2
const EXPOSURE = 4
const SHADOWS = 8

/**
 * One stage's look. A shared renderer gets all of it before each draw. A renderer of its own gets only what was set
 * since the last draw, so that what the user sets on it by hand stays.
 */
export class RendererSettings {
  private readonly clearColor: Color = new Color(0)
  private clearAlpha: number = 0
  private toneMapping: ToneMapping = NoToneMapping
  private exposure: number = 1
  private shadows: ShadowMapType | undefined
  private given: number = CLEAR
  private changed: number = CLEAR

  setClear(color: ColorRepresentation | null | undefined, alpha: number | null | undefined): void {
    const clearAlpha = expectNumber('clearAlpha', alpha ?? (color == null ? 0 : 1), 0, 1)
    setColor(this.clearColor, color ?? 0, 'clearColor')
    this.clearAlpha = clearAlpha
    this.mark(CLEAR, true)
  }

  setToneMapping(value: ToneMappingName | ToneMapping | null | undefined): void {
    this.toneMapping = typeof value === 'number' ? value : pick('toneMapping', value ?? 'none', TONE_MAPPINGS)
    this.mark(TONE_MAPPING, value != null)
  }

  setExposure(value: number | null | undefined): void {
    this.exposure = expectNumber('exposure', value ?? 1, 0)
    this.mark(EXPOSURE, value != null)
  }

  setShadows(value: boolean | ShadowType | null | undefined): void {
    this.shadows = value ? pick('shadows', value === true ? 'pcf' : value, SHADOW_TYPES) : undefined
    this.mark(SHADOWS, value != null)
  }

  /** For a new or restored renderer. */
  markAllChanged(): void {
    this.changed = this.given
  }

  apply(renderer: WebGLRenderer, isShared: boolean): void {
    const parts = isShared ? -1 : this.changed
    this.changed = 0
    if (parts & CLEAR) renderer.setClearColor(this.clearColor, this.clearAlpha)
    if (parts & TONE_MAPPING) renderer.toneMapping = this.toneMapping
    if (parts & EXPOSURE) renderer.toneMappingExposure = this.exposure
    if (parts & SHADOWS) {
      renderer.shadowMap.enabled = this.shadows !== undefined
      renderer.shadowMap.type = this.shadows ?? renderer.shadowMap.type
    }
  }

  private mark(part: number, isGiven: boolean): void {
    if (isGiven) this.given |= part
    this.changed |= part & this.given
  }
}

function pick<Name extends string, Value>(prop: string, name: Name, table: Record<Name, Value>): Value {
  return table[expectOneOf(prop, name, Object.keys(table) as Name[])]
}
