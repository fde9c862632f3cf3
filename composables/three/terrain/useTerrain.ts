import { Color, type ColorRepresentation, Mesh, MeshStandardMaterial, type Texture } from 'three'
import { computed, onScopeDispose, type Ref, shallowRef, toRaw } from 'vue'
import type { AssetSource } from '../../../src/core/shared/assets/AssetSource'
import type { Pixels } from '../../../src/core/shared/assets/images/drawnPixels'
import { readPixels } from '../../../src/core/three/textures/readPixels'
import { HeightField, type HeightFunction } from '../../../src/core/three/terrain/HeightField'
import { heightsOfImage } from '../../../src/core/three/terrain/heightsOfImage'
import { TerrainGeometry } from '../../../src/core/three/terrain/TerrainGeometry'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { invalidValueError, expectNumber, expectPositive } from '../../../src/core/shared/errors/validation'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { setColor } from '../../../src/core/three/objects/setColor'
import { useTexture } from '../textures/useTexture'
import { type OwnObject, useOwnObject } from '../objects/useOwnObject'
import { useRefresh } from '../objects/useRefresh'

/** The own props of `Terrain`. */
export interface TerrainProps {
  /** A height image, or a texture of one: black is 0 and white is 1. Its top lies at -Z. */
  src?: AssetSource | Texture | null
  /** The height at each point, in place of an image. Reactive state that it reads is followed. */
  heights?: HeightFunction
  /** Multiplies the heights. @default 1 */
  height?: number
  /** Along X. @default 10 */
  width?: number
  /** Along Z. @default `width`, or what keeps the image's proportions */
  depth?: number
  /** Cells along both sides, or `[along X, along Z]`, up to 2048. @default 128, or the image's pixels up to 256 */
  segments?: number | readonly number[]
  /** Vertex colours, spread evenly from the lowest point to the highest. @default white */
  colors?: readonly ColorRepresentation[]
}

const isTexture = (value: unknown): value is Texture => !!(value as Texture | undefined)?.isTexture

function toCells(segments: number | readonly number[]): [number, number] {
  const cells = [segments].flat()
  if (
    cells.length < 1 ||
    cells.length > 2 ||
    !cells.every(count => Number.isInteger(count) && count >= 1 && count <= 2048)
  ) {
    throw invalidValueError('segments', segments, 'a whole number from 1 to 2048, or two')
  }
  return [cells[0]!, cells.at(-1)!]
}

/** Everything behind `<Terrain>`. */
export function useTerrain(
  props: TerrainProps,
): OwnObject<Mesh> & { field: Readonly<Ref<HeightField | undefined>>; update: () => void } {
  const disposables = new DisposableScope()
  const geometry = disposables.own(new TerrainGeometry())
  const own = useOwnObject(
    'Terrain',
    new Mesh(geometry, disposables.own(new MeshStandardMaterial({ vertexColors: true }))),
  )
  const loaded = useTexture(() => (isTexture(props.src) ? undefined : props.src), { colorSpace: 'linear' }).texture
  const image = computed(() => (isTexture(props.src) ? toRaw(props.src) : loaded.value))
  // By content: a template makes its arrays anew on each render, and the ground is slow to build.
  const settings = shallowRef({ segments: undefined as [number, number] | undefined, stops: [new Color()] })
  const field = shallowRef<HeightField>()
  let read: { texture: Texture; version: number; pixels: Pixels | undefined } | undefined
  onScopeDispose(() => disposables.dispose())

  function pixelsOf(texture: Texture): Pixels | undefined {
    if (read?.texture !== texture || read.version !== texture.version)
      read = { texture, version: texture.version, pixels: readPixels(texture) }
    return read.pixels
  }

  own.follow(
    () => [props.segments, props.colors] as const,
    ([segments, colors]) => {
      const stops = [colors ?? []].flat().map(color => setColor(new Color(), color, 'An item of colors'))
      settings.value = {
        segments: segments == null ? undefined : toCells(segments),
        stops: stops.length ? stops : [new Color()],
      }
    },
  )

  const update = useRefresh(own, () => {
    const { heights } = props
    if (heights != null && typeof heights !== 'function')
      throw invalidValueError('heights', heights, 'a function (x, z) => y; an image goes to "src"')
    if (!heights && props.src && !image.value) return
    const pixels = heights || !image.value ? undefined : pixelsOf(image.value)
    if (!heights && image.value && !pixels)
      throw new DioramaError(
        'invalid-prop',
        "The terrain's height image is compressed, or has not loaded. Give a PNG, EXR or HDR file, or a texture that has its image.",
      )
    const width = expectPositive('width', props.width ?? 10)
    const depth = expectPositive('depth', props.depth ?? (pixels ? (width * pixels.height) / pixels.width : width))
    const fit = (side: number | undefined): number => (side ? Math.max(1, Math.min(side - 1, 256)) : 128)
    const [columns, rows] = settings.value.segments ?? [fit(pixels?.width), fit(pixels?.height)]
    const next = new HeightField(
      width,
      depth,
      columns,
      rows,
      heights ?? (pixels ? heightsOfImage(pixels, width, depth) : () => 0),
      expectNumber('height', props.height ?? 1),
    )
    geometry.write(next, settings.value.stops)
    field.value = next
  })
  return { ...own, field, update }
}
