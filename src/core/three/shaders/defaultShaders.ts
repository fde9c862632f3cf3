/** Places a mesh or its instances, and passes on `vUv`. */
export const DEFAULT_VERTEX: string = /* glsl */ `varying vec2 vUv;
void main() {
  vUv = uv;
  vec4 point = vec4(position, 1.0);
  #ifdef USE_INSTANCING
  point = instanceMatrix * point;
  #endif
  gl_Position = projectionMatrix * modelViewMatrix * point;
}`

/** Plain white. It reads no varying, so it links with any vertex shader. */
export const DEFAULT_FRAGMENT: string = /* glsl */ `#if __VERSION__ >= 300 && !defined(gl_FragColor)
out lowp vec4 color;
void main() { color = vec4(1.0); }
#else
void main() { gl_FragColor = vec4(1.0); }
#endif`

/** What three declares for every material but a raw one, in either GLSL version. */
export const RAW_DECLARATIONS: string = /* glsl */ `#if __VERSION__ >= 300
#define attribute in
#define varying out
#endif
uniform mat4 projectionMatrix, modelViewMatrix;
attribute vec3 position;
attribute vec2 uv;
`
