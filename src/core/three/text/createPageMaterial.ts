import { DoubleSide, MeshBasicMaterial, type Texture } from 'three'
import { peerTooNew } from '../internals/peerTooNew'
import { replaceMapLookup } from '../internals/shaderEdits'
import type { PageEncoding } from '../../shared/text/FontMetrics'

/** Turns a page's texel into coverage. */
function readPage({ type, distanceRange, usesAlpha, isInverted }: PageEncoding): string {
  const value = usesAlpha ? 'texel.a' : 'max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b))'
  const start = /* glsl */ `vec4 texel = texture2D(map, vMapUv);
float ink = ${isInverted ? '1.0 - ' : ''}${value};`
  if (type === 'bitmap') return usesAlpha ? `${start}\ndiffuseColor *= texel;` : `${start}\ndiffuseColor.a *= ink;`
  return /* glsl */ `${start}
// The edge is one screen pixel wide at any size and angle.
vec2 texelsPerPixel = vec2(textureSize(map, 0)) * sqrt(dFdx(vMapUv) * dFdx(vMapUv) + dFdy(vMapUv) * dFdy(vMapUv));
float pixelsPerRange = max(${distanceRange.toFixed(3)} * 2.0 / max(texelsPerPixel.x + texelsPerPixel.y, 1e-6), 1.0);
diffuseColor.a *= clamp((ink - 0.5) * pixelsPerRange + 0.5, 0.0, 1.0);`
}

/** An unlit material for one page of a font, with three's fog and clipping. Without a page it is solid. */
export function createPageMaterial(encoding: PageEncoding, page: Texture | null): MeshBasicMaterial {
  // Glyph quads overlap in one plane, so they must not write depth.
  const material = new MeshBasicMaterial({
    map: page,
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  })
  if (page && !replaceMapLookup(material, readPage(encoding))) throw peerTooNew('Bitmap text')
  return material
}
