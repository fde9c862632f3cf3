/** The answers of `getParameter` that the engines need. Any other is 0. */
const PARAMETERS: Record<string, unknown> = {
  VERSION: 'WebGL 2.0',
  SHADING_LANGUAGE_VERSION: 'WebGL GLSL ES 3.00',
  VIEWPORT: [0, 0, 1, 1],
  SCISSOR_BOX: [0, 0, 1, 1],
  MAX_TEXTURE_SIZE: 16384,
  MAX_CUBE_MAP_TEXTURE_SIZE: 16384,
  MAX_TEXTURE_IMAGE_UNITS: 16,
  MAX_VERTEX_TEXTURE_IMAGE_UNITS: 16,
  MAX_COMBINED_TEXTURE_IMAGE_UNITS: 32,
  MAX_VERTEX_ATTRIBS: 16,
  MAX_UNIFORM_BUFFER_BINDINGS: 24,
  MAX_SAMPLES: 4,
  UNIFORM_BUFFER_OFFSET_ALIGNMENT: 256,
}
const EXTENSIONS = ['EXT_color_buffer_float', 'EXT_color_buffer_half_float', 'OES_texture_float_linear']
const ATTRIBUTE = /^\s*(?:in|attribute)\s+(?:\w+p\s+)?(\w+)\s+(a[A-Z]\w*)\s*;/gm

interface Shader {
  type: number
  source: string
}
interface Program {
  attributes: { name: string; type: number; size: number }[]
}

/** The constants need only differ from each other, so each gets its number when it is first read. */
const constants: string[] = ['NO_ERROR']

function constant(name: string): number {
  if (!constants.includes(name)) constants.push(name)
  return constants.indexOf(name)
}

/** Pixi takes the formats of a geometry from the attributes of its shader, whose names start with an "a". */
function readAttributes(source: string): Program['attributes'] {
  return [...source.matchAll(ATTRIBUTE)].map(([, type, name]) => ({
    name: name!,
    type: constant(type!.startsWith('vec') ? `FLOAT_${type!.toUpperCase()}` : 'FLOAT'),
    size: 1,
  }))
}

/** The members whose answers matter. */
function createMembers(canvas: { width: number; height: number }, attributes: object): Record<string, unknown> {
  return {
    __proto__: NullWebGL.prototype,
    canvas,
    get drawingBufferWidth() {
      return canvas.width
    },
    get drawingBufferHeight() {
      return canvas.height
    },
    getContextAttributes: () => attributes,
    isContextLost: () => false,
    isTexture: () => true,
    getError: () => constant('NO_ERROR'),
    getSupportedExtensions: () => EXTENSIONS,
    getExtension: (name: string) => (EXTENSIONS.includes(name) ? {} : null),
    getParameter: (name: number) => PARAMETERS[constants[name]!] ?? 0,
    getShaderPrecisionFormat: () => ({ precision: 23, rangeMin: 127, rangeMax: 127 }),
    checkFramebufferStatus: () => constant('FRAMEBUFFER_COMPLETE'),
    createShader: (type: number): Shader => ({ type, source: '' }),
    shaderSource(shader: Shader, source: string) {
      shader.source = source
    },
    getShaderSource: (shader: Shader) => shader.source,
    getShaderParameter: () => true,
    getShaderInfoLog: () => '',
    createProgram: (): Program => ({ attributes: [] }),
    attachShader(program: Program, { type, source }: Shader) {
      if (type === constant('VERTEX_SHADER')) program.attributes = readAttributes(source)
    },
    getProgramParameter(program: Program, name: number) {
      if (name === constant('ACTIVE_ATTRIBUTES')) return program.attributes.length
      return name === constant('LINK_STATUS') ? true : 0
    },
    getProgramInfoLog: () => '',
    getActiveAttrib: (program: Program, index: number) => program.attributes[index],
    getAttribLocation: (program: Program, name: string) => program.attributes.findIndex(each => each.name === name),
  }
}

/**
 * A WebGL 2 context that accepts every call and draws nothing. The engines' real renderers run on it, so they sort,
 * cull, update matrices and call back as they do in a browser.
 */
export class NullWebGL {
  static create(canvas: { width: number; height: number }, attributes: object = {}): object {
    return new Proxy(createMembers(canvas, attributes), {
      get(members, name) {
        if (typeof name === 'symbol' || name in members) return Reflect.get(members, name)
        // Promises and Vue probe objects for such members, which a context does not have.
        if (name === 'then' || name.startsWith('_')) return undefined
        if (/^[A-Z]/.test(name)) members[name] = constant(name)
        else members[name] = name.startsWith('create') ? () => ({}) : () => {}
        return members[name]
      },
    })
  }

  /** Keeps Vue from making it reactive, as a browser's own tag does. */
  get [Symbol.toStringTag](): string {
    return 'WebGL2RenderingContext'
  }
}
