import type * as Pixi from 'pixi.js'
import { pixi } from '../../../src/core/pixi/canvas/loadPixi'
import { defineLazyPixi, type PixiComponent } from './definePixi'

type Of<T, Options> = PixiComponent<T, [options?: Partial<Options>]>

/** A group of children, with one transform, alpha, mask and list of filters. */
export const PixiContainer: Of<Pixi.Container, Pixi.ContainerOptions> = /* @__PURE__ */ defineLazyPixi(
  'PixiContainer',
  () => pixi.Container,
)
/** A `texture`. Nothing shows while that is null. */
export const PixiSprite: Of<Pixi.Sprite, Pixi.SpriteOptions> = /* @__PURE__ */ defineLazyPixi(
  'PixiSprite',
  () => pixi.Sprite,
)
/** `textures` shown in turn, on the canvas's clock. Events: `frame-change`, `loop`, `complete`. */
export const PixiAnimatedSprite: Of<Pixi.AnimatedSprite, Pixi.AnimatedSpriteOptions> = /* @__PURE__ */ defineLazyPixi(
  'PixiAnimatedSprite',
  () => pixi.AnimatedSprite,
)
/** A `texture` repeated over `width` and `height`. */
export const PixiTilingSprite: Of<Pixi.TilingSprite, Pixi.TilingSpriteOptions> = /* @__PURE__ */ defineLazyPixi(
  'PixiTilingSprite',
  () => pixi.TilingSprite,
)
/** A `texture` stretched to `width` and `height`, except for its borders. */
export const PixiNineSliceSprite: Of<Pixi.NineSliceSprite, Pixi.NineSliceSpriteOptions> =
  /* @__PURE__ */ defineLazyPixi('PixiNineSliceSprite', () => pixi.NineSliceSprite)
/** Vector shapes, from a `draw` function or a shared `context`. */
export const PixiGraphics: Of<Pixi.Graphics, Pixi.GraphicsOptions> = /* @__PURE__ */ defineLazyPixi(
  'PixiGraphics',
  () => pixi.Graphics,
)
/** `text` in any font of the page, in a `style`. */
export const PixiText: Of<Pixi.Text, Pixi.CanvasTextOptions> = /* @__PURE__ */ defineLazyPixi(
  'PixiText',
  () => pixi.Text,
)
/** `text` made of glyph sprites, which is cheap to change. */
export const PixiBitmapText: Of<Pixi.BitmapText, Pixi.TextOptions> = /* @__PURE__ */ defineLazyPixi(
  'PixiBitmapText',
  () => pixi.BitmapText,
)
/** A `geometry` with a `texture` or a `shader`. Without a geometry it is a unit square. */
export const PixiMesh: Of<
  Pixi.Mesh<Pixi.Geometry, Pixi.Shader>,
  Pixi.MeshOptions<Pixi.Geometry, Pixi.Shader>
> = /* @__PURE__ */ defineLazyPixi('PixiMesh', () => pixi.Mesh)
/** Many light sprites of one image, given as `particle-children`. */
export const PixiParticleContainer: Of<Pixi.ParticleContainer, Pixi.ParticleContainerOptions> =
  /* @__PURE__ */ defineLazyPixi('PixiParticleContainer', () => pixi.ParticleContainer)
