import { AnimationMixer, Box3, type Mesh, type MeshPhysicalMaterial, Vector3 } from 'three'
import { clone } from 'three/examples/jsm/utils/SkeletonUtils.js'
import { describe, expect, it } from 'vitest'
import { filesFromDrop } from '../../../src/core/shared/assets/filesFromDrop'
import { loadModel } from '../../../src/core/three/models/loadModel'
import { context } from './support/context'
import { draw } from './support/draw'
import { png } from './support/png'
import * as quads from './support/quads'
import { serve } from './support/serve'

const load = (source: Parameters<typeof loadModel>[0]) => loadModel(source, {}, context)
const set = (files: Record<string, BlobPart>) =>
  new Map(Object.entries(files).map(([path, part]) => [path, new Blob([part])]))
const json = (value: object) => new Blob([JSON.stringify(value)])
const utf16 = (text: string) => Uint16Array.from(`\uFEFF${text}`, character => character.charCodeAt(0))
const image = await png('red', 'blue')

const TEXT = {
  gltf: JSON.stringify(quads.gltf(), null, 1),
  fbx: quads.fbx(),
  collada: quads.collada(),
  obj: quads.obj(),
  stl: quads.stl,
  ply: quads.ply(),
  three: quads.three(),
}
const TEXTURED: Record<string, (texture: string) => Record<string, BlobPart>> = {
  gltf: texture => ({ 'a.glb': quads.glb({}, texture) }),
  fbx: texture => ({ 'a.fbx': quads.fbx(texture) }),
  collada: texture => ({ 'a.dae': quads.collada(texture) }),
  obj: texture => ({
    'a.obj': quads.obj('a.mtl'),
    'a.mtl': `newmtl paint\nKd 0 0 0\nmap_Kd -clamp on -s 1 1 ${texture}`,
  }),
  ply: texture => ({ 'a.ply': quads.ply(texture) }),
  three: texture => ({ 'a.json': quads.three(texture) }),
}

describe.each(Object.entries(TEXT))('%s', (format, text) => {
  it.each([
    ['as it is', text],
    ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['with CR line ends', text.replaceAll('\n', '\r')],
    ['as UTF-16', utf16(text)],
  ])('is told by its content and lit by an environment alone, %s', async (_, content) => {
    const model = await load(new File([content], 'wrong.GLB', { type: 'text/html' }))
    expect(model).toMatchObject({ format, warnings: [] })
    expect(draw(clone(model.scene)).at()).toBe('grey')
    model.scene.traverse(node => expect(node.userData).toStrictEqual(JSON.parse(JSON.stringify(node.userData))))
  })

  it('is reported when cut short', async () => {
    await expect(load(new Blob([text.slice(0, format === 'obj' ? -10 : text.length * 0.9)]))).rejects.toMatchObject({
      code: 'truncated-file',
    })
  })
})

describe.each(Object.entries(TEXTURED))('a texture of %s', (_, files) => {
  it.each(['wood #1 50% é.png', 'wood%20%231%2050%25%20%C3%A9.png', 'C:\\Users\\Zoë\\wood #1 50% é.png'])(
    'is found upright on a server as %s',
    async reference => {
      const { put } = serve()
      await put('wood #1 50% é.png', image)
      const [url] = await Promise.all(
        Object.entries(files(reference)).map(([name, body]) => put(name, new Blob([body]))),
      )
      const { scene, warnings } = await load(`${url}?v=2`)
      const { at } = draw(scene)
      expect([warnings, at(0.5, 0.3), at(0.5, 0.7)]).toEqual([[], 'red', 'blue'])
    },
  )

  it('is found in a set in another case and folder', async () => {
    const { scene } = await load(set({ 'Images/WOOD.PNG': image, ...files('..\\maps\\wood.png') }))
    expect(draw(scene).at(0.5, 0.3)).toBe('red')
  })

  it('is a warning when missing, and leaves no black surface', async () => {
    const { scene, warnings } = await load(
      set({ ...files('wood.png'), ...('a.mtl' in files('') && { 'a.mtl': 'newmtl paint\nmap_Kd wood.png' }) }),
    )
    expect(warnings).toMatchObject([{ code: 'missing-texture', url: 'wood.png' }])
    expect(draw(scene).at()).toBe('grey')
  })

  it('ends the load when past the size limit', async () => {
    await expect(
      loadModel(set({ ...files('wood.png'), 'wood.png': image }), { limits: { imageSize: 4 } }, context),
    ).rejects.toMatchObject({ code: 'limit-exceeded' })
  })
})

describe('glTF', () => {
  const color = (...baseColorFactor: number[]) => ({ pbrMetallicRoughness: { metallicFactor: 0, baseColorFactor } })

  it('has every variant ready for the meshes of every scene', async () => {
    const mappings = [
      { material: 1, variants: [0] },
      { material: 2, variants: [1] },
    ]
    const model = await load(
      quads.glb({
        scene: 1,
        scenes: [{ nodes: [0] }, { nodes: [1] }],
        nodes: [{ mesh: 0 }, { mesh: 0 }],
        extensions: { KHR_materials_variants: { variants: [{ name: 'Green' }, { name: 'Blue' }] } },
        materials: [color(1, 0, 0, 1), color(0, 1, 0, 1), color(0, 0, 1, 1)],
        meshes: [
          {
            primitives: [
              { attributes: { POSITION: 0 }, material: 0, extensions: { KHR_materials_variants: { mappings } } },
            ],
          },
        ],
      }),
    )
    expect(model.variants).toEqual(['Green', 'Blue'])
    expect(model.scene).toBe(model.scenes[1])
    for (const scene of model.scenes) {
      const mesh = scene.children[0] as Mesh
      expect(draw(scene).at()).toBe('red')
      mesh.material = model.variantMaterials.get(mesh)!.get('Blue')!
      expect(draw(scene).at()).toBe('blue')
    }
  })

  it('approximates specular-glossiness with its textures', async () => {
    const name = 'KHR_materials_pbrSpecularGlossiness'
    const { scene } = await load(
      set({
        'a.glb': quads.glb({
          extensionsRequired: [name],
          materials: [
            { extensions: { [name]: { diffuseTexture: { index: 0 }, specularGlossinessTexture: { index: 1 } } } },
          ],
          textures: [{ source: 0 }, { source: 1 }],
          images: [{ uri: 'diffuse.png' }, { uri: 'packed.png' }],
        }),
        'diffuse.png': await png('red', 'black'),
        'packed.png': await png('rgba(0, 0, 0, 0.2)', 'lime'),
      }),
    )
    const { at } = draw(scene)
    expect([at(0.5, 0.3), at(0.5, 0.7)]).toEqual(['red', 'green'])
    const roughness = ((scene.children[0] as Mesh).material as MeshPhysicalMaterial).roughnessMap!
      .image as HTMLCanvasElement
    expect(roughness.getContext('2d')!.getImageData(0, 0, 1, 1).data[1]).toBe(204)
  })

  it('animates a node without a name in a clone', async () => {
    const { scene, animations } = await load(
      quads.glb({
        accessors: [
          ...quads.gltf().accessors,
          { bufferView: 0, byteOffset: 8, count: 2, type: 'SCALAR', componentType: 5126 },
          { bufferView: 0, count: 2, type: 'VEC3', componentType: 5126 },
        ],
        nodes: [{ children: [1] }, { mesh: 0 }],
        animations: [
          { samplers: [{ input: 2, output: 3 }], channels: [{ sampler: 0, target: { node: 0, path: 'translation' } }] },
        ],
      }),
    )
    const copy = clone(scene)
    const mixer = new AnimationMixer(copy)
    mixer.clipAction(animations[0]).play()
    mixer.update(0.5)
    expect(copy.children[0].position.x).toBe(0.5)
  })

  it('shows a document that has no scene', async () => {
    expect(draw((await load(quads.glb({ scenes: undefined, nodes: undefined }))).scene).at()).toBe('grey')
  })

  it('warns when there is nothing to draw', async () => {
    expect((await load(json({ asset: { version: '2.0' } }))).warnings).toMatchObject([{ code: 'empty-model' }])
  })
})

describe('STL', () => {
  it.each([
    ['a binary header that begins with "solid"', quads.binaryStl('solid made by a facet tool')],
    ['that header and bytes after the end', new Blob([quads.binaryStl('solid part'), '\r\n'])],
    ['upper-case keywords', quads.stl.toUpperCase()],
    ['no endsolid', quads.stl.replace('endsolid quad\n', '')],
    ['keywords in its name', quads.stl.replaceAll('quad', 'vertex 1 2 3 facet')],
  ])('reads a file with %s', async (_, content) => {
    const { scene } = await load(new File([content], 'part.STL'))
    expect(new Box3().setFromObject(scene).max).toEqual(new Vector3(1, 1, 0))
    expect(draw(scene).at()).toBe('grey')
  })
})

describe('OBJ', () => {
  it('shows without its MTL, with a warning', async () => {
    const { scene, warnings } = await load(new Blob([quads.obj('gone.mtl')]))
    expect(warnings).toMatchObject([{ code: 'missing-material' }])
    expect(draw(scene).at()).toBe('grey')
  })

  it('keeps its faces beside a loose edge', async () => {
    expect(draw((await load(new Blob([`${quads.obj()}l 1 2\n`]))).scene).at(0.4, 0.3)).toBe('grey')
  })

  it('shows vertex colours', async () => {
    expect(draw((await load(new Blob([quads.obj().replace(/^v .*/gm, '$& 0 1 0')]))).scene).at()).toBe('green')
  })

  it('finds a texture named in Shift JIS', async () => {
    const mtl = new Blob(['newmtl paint\nmap_Kd ', Uint8Array.of(0x96, 0xd8), '.png'])
    expect(
      draw((await load(set({ 'a.obj': quads.obj('a.mtl'), 'a.mtl': mtl, '木.png': image }))).scene).at(0.5, 0.3),
    ).toBe('red')
  })
})

it.each([1e-4, 1e6])('shows a coloured point cloud %d across', async size => {
  const header = `ply\nformat ascii 1.0\nelement vertex 4\n${[...'xyz'].map(name => `property double ${name}\n`).join('')}${['red', 'green', 'blue'].map(name => `property uchar ${name}\n`).join('')}end_header\n`
  const { scene } = await load(new Blob([header, [-size, 0, size, 'nan'].map(x => `${x} ${x} 0 0 255 0\n`).join('')]))
  expect(draw(scene).at()).toBe('green')
})

it('shows a texture embedded in FBX', async () => {
  const content = btoa(String.fromCharCode(...new Uint8Array(await image.arrayBuffer())))
  const { scene } = await load(
    new Blob([quads.fbx('t.png').replace('RelativeFilename', `Content: ,\n  "${content}"\n$&`)]),
  )
  expect(draw(scene).at(0.5, 0.3)).toBe('red')
})

it('stands Z-up Collada upright, whatever is done to its root', async () => {
  const { scene } = await load(set({ 'a.dae': quads.collada('t.png', 'Z_UP'), 't.png': image }))
  scene.rotation.set(0, 0, 0)
  expect(draw(scene).at(0.5, 0.3)).toBe('red')
})

describe('a set of files', () => {
  it('opens the richest format, and says that there were others', async () => {
    const model = await load(
      set({ '__MACOSX/._a.glb': 'junk', 'package.json': '{}', 'a.stl': quads.stl, 'deep/a.glb': quads.glb() }),
    )
    expect(model).toMatchObject({ format: 'gltf', warnings: [{ code: 'several-models', url: 'deep/a.glb' }] })
  })

  it('opens the format asked for', async () => {
    expect(
      await loadModel(set({ 'a.stl': quads.stl, 'a.glb': quads.glb() }), { format: 'stl' }, context),
    ).toMatchObject({ format: 'stl' })
  })

  it('comes from a drop', async () => {
    const drop = new DataTransfer()
    drop.items.add('some text', 'text/plain')
    for (const file of [new File([image], 't.png'), new File([quads.three('t.png')], 'scene.json')])
      drop.items.add(file)
    for (const source of [drop.files, await filesFromDrop(drop)])
      expect(draw((await load(source)).scene).at(0.5, 0.3)).toBe('red')
  })

  it('includes every batch of a dropped folder', async () => {
    const file = (name: string) => ({
      name,
      isFile: true,
      file: (give: (file: File) => void) => give(new File([], name)),
    })
    const folder = (name: string, batches: object[][]) => ({
      name,
      isDirectory: true,
      createReader: () => ({ readEntries: (give: (batch: object[]) => void) => give(batches.shift() ?? []) }),
    })
    const root = folder('chair', [[file('a.gltf'), file('.DS_Store')], [folder('maps', [[file('t.png')]])]])
    const files = await filesFromDrop({ items: [{ webkitGetAsEntry: () => root }] } as unknown as DataTransfer)
    expect([...files.keys()]).toEqual(['chair/a.gltf', 'chair/maps/t.png'])
  })
})
