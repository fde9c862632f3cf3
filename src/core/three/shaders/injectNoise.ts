import { shaderChunks } from '../internals/shaderChunks'

// Every canvas carries this source, so it is written tightly.

/** A unit vector for a lattice point. An integer hash gives every GPU the same one, which `fract(sin())` does not. */
const gradient = (
  name: string,
): string => `vec2 ${name}(vec2 c){highp uvec2 u=uvec2(ivec2(c));highp uint h=u.x*0x9E3779B1u+u.y*0x7FEB352Du+1u;
h=(h^h>>15)*0x846CA68Bu;h=(h^h>>13)*0x9E3779B1u;float a=float(h>>16)*9.58738e-5;return vec2(cos(a),sin(a));}`

/** Adds `#include <snoise>` and `#include <cnoise>` to three's chunks, unless chunks of those names are there. */
export function injectNoise(): void {
  const chunks = shaderChunks()
  // Of a skewed cell's four corners, the one outside the point's triangle is too far to count. The sum peaks at 1 /
  // 99.2.
  chunks.snoise ??= `${gradient('snoiseAt')}
float snoise(vec2 p){vec2 o=floor(p+(p.x+p.y)*.3660254);float n=0.;for(int i=0;i<4;i++){vec2 c=o+vec2(i&1,i>>1),d=p-c+(c.x+c.y)*.21132487;
float w=max(.5-dot(d,d),0.);n+=w*w*w*w*dot(snoiseAt(c),d);}return n*99.;}`
  // With unit gradients the sum peaks at 1 / √2.
  chunks.cnoise ??= `${gradient('cnoiseAt')}
float cnoise(vec2 p){vec2 o=floor(p);float n=0.;for(int i=0;i<4;i++){vec2 c=o+vec2(i&1,i>>1),d=p-c,w=1.-abs(d);
w=w*w*w*(w*(w*6.-15.)+10.);n+=w.x*w.y*dot(cnoiseAt(c),d);}return n*1.414;}`
}
