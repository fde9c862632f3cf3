/** The two halves of a GLSL program. */
export interface ShaderSource {
  vertexShader: string
  fragmentShader: string
}
