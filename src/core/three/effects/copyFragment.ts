/** Passes the picture on as it is. */
export const COPY_FRAGMENT: string = /* glsl */ `uniform sampler2D tDiffuse;
varying vec2 vUv;
void main() { gl_FragColor = texture2D(tDiffuse, vUv); }`
