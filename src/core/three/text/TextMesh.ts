import {
  Box2,
  Color,
  type Intersection,
  Matrix4,
  Mesh,
  type MeshBasicMaterial,
  Ray,
  type Raycaster,
  Vector3,
} from 'three'
import { expectNumber, expectOneOf, expectPositive } from '../../shared/errors/validation'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { setColor } from '../objects/setColor'
import { dispatchDispose } from '../internals/disposeEvent'
import type { BMFont } from './BMFont'
import { createPageMaterial } from './createPageMaterial'
import { GlyphGeometry } from './GlyphGeometry'
import { layoutText } from './layoutText'
import type { TextStyle } from './TextStyle'

/** A text as it was set. */
export interface TextMeasures {
  /** Of the block, in world units before the object's scale. */
  width: number
  /** Of the block, in the units of `width`. */
  height: number
  /** The lines after wrapping. */
  lines: string[]
  /** The characters that the font lacks, each once. */
  missing: string[]
}

const inverse = /* @__PURE__ */ new Matrix4()
const ray = /* @__PURE__ */ new Ray()
const point = /* @__PURE__ */ new Vector3()

function toShare(name: string, anchor: unknown, shares: Record<string, number>): number {
  return typeof anchor === 'number'
    ? expectNumber(name, anchor)
    : shares[expectOneOf(name, anchor, Object.keys(shares))]!
}

/** A block of bitmap text in the XY plane, which reads from +Z. */
export class TextMesh extends Mesh<GlyphGeometry, MeshBasicMaterial[]> {
  private font: BMFont | undefined
  private fontDisposables: DisposableScope = new DisposableScope()
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly block: Box2 = new Box2()
  private readonly look = { color: new Color(), opacity: 1, depthTest: true }

  constructor() {
    super(new GlyphGeometry(), [])
    this.disposables.own(this.geometry)
  }

  /** Changes nothing if the style is refused. */
  setText(font: BMFont | undefined, text: string, style: TextStyle): TextMeasures | undefined {
    if (!font) return void this.setFont(undefined)
    const scale = expectPositive('size', style.size ?? 1) / font.size
    const layout = layoutText(font, text, {
      maxWidth:
        style.maxWidth == null || style.maxWidth === Infinity
          ? Infinity
          : expectPositive('maxWidth', style.maxWidth) / scale,
      align: expectOneOf('align', style.align ?? 'left', ['left', 'center', 'right', 'justify']),
      letterSpacing: expectNumber('letterSpacing', style.letterSpacing ?? 0) * font.size,
      lineHeight:
        style.lineHeight == null ? font.lineHeight : expectPositive('lineHeight', style.lineHeight) * font.size,
      kerning: style.kerning ?? true,
    })
    const { width, height, lines } = layout
    const x = width * toShare('anchorX', style.anchorX ?? 'center', { left: 0, center: 0.5, right: 1 })
    const y =
      height *
      toShare('anchorY', style.anchorY ?? 'middle', {
        top: 0,
        middle: 0.5,
        baseline: layout.baseline / (height || 1),
        bottom: 1,
      })
    this.setFont(font)
    this.geometry.write(font, layout, x, y, scale)
    this.block.min.set(-x * scale, (y - height) * scale)
    this.block.max.set((width - x) * scale, y * scale)
    const missing = new Set(layout.marks.filter(({ cell }) => cell.isMissing).map(({ cell }) => cell.character))
    return { width: width * scale, height: height * scale, lines, missing: [...missing] }
  }

  setLook(color: unknown, opacity: number, depthTest: boolean): void {
    expectNumber('opacity', opacity, 0, 1)
    setColor(this.look.color, color, 'color')
    Object.assign(this.look, { opacity, depthTest })
    for (const material of this.material) material.setValues(this.look)
  }

  /** The whole block counts, so that a click between two letters is a click on the text. */
  override raycast(raycaster: Raycaster, hits: Intersection[]): void {
    const { min, max } = this.block
    ray.copy(raycaster.ray).applyMatrix4(inverse.copy(this.matrixWorld).invert())
    const along = -ray.origin.z / ray.direction.z
    const { x, y } = ray.at(along, point)
    if (!this.font || !(along >= 0 && x > min.x && x < max.x && y > min.y && y < max.y)) return
    const distance = point.applyMatrix4(this.matrixWorld).distanceTo(raycaster.ray.origin)
    if (distance >= raycaster.near && distance <= raycaster.far)
      hits.push({ distance, point: point.clone(), object: this })
  }

  override dispose(): void {
    dispatchDispose(this)
    this.setFont(undefined)
    this.disposables.dispose()
  }

  private setFont(font: BMFont | undefined): void {
    if (font === this.font) return
    const disposables = new DisposableScope()
    for (const page of font?.pages ?? []) disposables.retain(page)
    this.material = font ? [...font.pages, null].map(page => disposables.own(createPageMaterial(font, page))) : []
    for (const material of this.material) material.setValues(this.look)
    this.fontDisposables.dispose()
    this.fontDisposables = disposables
    this.font = font
  }
}
