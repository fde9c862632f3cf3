// Keeps what touches the inside of three or Pixi in that engine's `internals/` folder.

const REMEDY = "Use a public API, or add a tested function to the engine's internals/ folder."
const forbid = (what, ...selectors) => selectors.map(selector => ({ selector, message: `${what} ${REMEDY}` }))

/** Every way of naming a member of another object: reading, indexing, destructuring, testing and declaring it. */
const member = pattern => [
  `MemberExpression[computed=false][property.name=${pattern}]:not([object.type=ThisExpression])`,
  `MemberExpression[property.value=${pattern}]`,
  `Property[key.name=${pattern}]`,
  `Property[key.value=${pattern}]`,
  `BinaryExpression[operator=in][left.value=${pattern}]`,
  `TSPropertySignature[key.name=${pattern}]`,
  `TSMethodSignature[key.name=${pattern}]`,
]

/** `__proto__` and Vue's names, such as a component's `__name` and its devtools' hook, are no engine's. */
const UNDERSCORED = '/^_(?!_proto__$|_VUE_|_name$|_file$)./'

/** Members that look public, and that three does not document. */
const UNDOCUMENTED = [
  'isXRRenderTarget',
  'renderLists',
  'renderTarget[12]',
  '(gtao|blend|overlay|prepareMask)Material',
  'material(Bokeh|HighPassFilter)',
  'decodeDracoFile',
  'decoderPending',
  'transcoderBinary',
  'assignFinalMaterial',
  'load(Buffer|BufferView|ImageSource|TextureImage)',
  'parseImagesAsync',
  'instance(Color|Distance)?(Start|End)',
]

const OF_RENDERER = ':matches([object.name=/[rR]enderer$/], [object.property.name=/[rR]enderer$/])'
const SHADER_SOURCE = '/^(vertex|fragment)Shader$/'

const restrictions = [
  ...forbid('A member with an underscore is private.', ...member(UNDERSCORED)),
  ...forbid('three does not document this member.', ...member(`/^(${UNDOCUMENTED.join('|')})$/`)),
  ...forbid(
    "A renderer's records and its copy of the GL state are private.",
    `MemberExpression[property.name=/^(properties|state)$/]${OF_RENDERER}`,
  ),
  ...forbid(
    "The text of three's shaders changes between releases.",
    'ImportSpecifier[imported.name=/^Shader(Chunk|Lib)$/]',
    `CallExpression[callee.property.name=/^replace/][callee.object.property.name=${SHADER_SOURCE}]`,
  ),
  ...forbid('This tells releases of three apart.', 'ImportSpecifier[imported.name=REVISION]'),
  ...forbid(
    "This module is no part of the engine's API.",
    ':matches(ImportDeclaration, ImportExpression)[source.value=/^(three.src|pixi\\.js.lib|three.*.loaders.collada)\\W/]',
  ),
]

/** A rule of its own, because a later block that sets `no-restricted-syntax` would replace this list. */
const keepInFolder = {
  create: context =>
    Object.fromEntries(
      restrictions.map(({ selector, message }) => [selector, node => context.report({ node, message })]),
    ),
}

export default [
  {
    files: ['{src,composables,components}/**/*.{ts,vue}'],
    ignores: ['src/core/{three,pixi}/internals/**', 'src/nuxt/**'],
    plugins: { internals: { rules: { 'keep-in-folder': keepInFolder } } },
    rules: { 'internals/keep-in-folder': 'error' },
  },
]
