/**
 * Runs in a page. three prefilters each environment with 256 samples a texel, which takes software WebGL seconds in
 * every new context. With 16, glossy reflections are a little noisier and all else is the same.
 */
export function hastenPrefiltering() {
  const { shaderSource } = WebGL2RenderingContext.prototype
  WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
    shaderSource.call(this, shader, source.replace('#define GGX_SAMPLES 256u', '#define GGX_SAMPLES 16u'))
  }
}
