const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g
const DECLARATION = /\buniform\s+(?:(?:low|medium|high)p\s+)?(\w+(?:\s*\[[^\]]*\])?)\s+([^;{]+);/g
/** three sets these itself, and a uniform of the same name would overwrite them. */
const BUILT_IN = [
  'modelMatrix',
  'modelViewMatrix',
  'projectionMatrix',
  'viewMatrix',
  'normalMatrix',
  'cameraPosition',
  'isOrthographic',
]

/** The uniforms that GLSL declares, with their types. An array's type ends in `[]`. */
export function declaredUniforms(source: string): Map<string, string> {
  const found = new Map<string, string>()
  for (const [, type, list] of source.replace(COMMENT, ' ').matchAll(DECLARATION)) {
    for (const item of list!.split(',')) {
      const name = /\w+/.exec(item)?.[0]
      if (name && !BUILT_IN.includes(name))
        found.set(name, /\w+/.exec(type!)![0] + ((type + item).includes('[') ? '[]' : ''))
    }
  }
  return found
}
