import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { dracoDecoder } from '../../../src/core/three/models/decoders/dracoDecoder'
import { loadGLTF } from '../../../src/core/three/models/loadGLTF'
import { loadModel } from '../../../src/core/three/models/loadModel'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { context } from './support/context'
import { png } from './support/png'
import * as quads from './support/quads'
import { type Fault, otherOrigin, serve } from './support/serve'

const glb = quads.glb()
const external = (uri: string, texture?: string) =>
  quads.glb({ buffers: [{ uri, byteLength: quads.bin.length }] }, texture)
const chain = (length: number) =>
  Array.from({ length }, (_, index) => (index < length - 1 ? { children: [index + 1] } : { mesh: 0 }))
const DRACO = 'KHR_draco_mesh_compression'
const damagedDraco = quads.glb({
  extensionsUsed: [DRACO],
  meshes: [
    {
      primitives: [
        { attributes: { POSITION: 0 }, extensions: { [DRACO]: { bufferView: 0, attributes: { POSITION: 0 } } } },
      ],
    },
  ],
})
const meshopt = (count: number) =>
  quads.glb({
    extensionsUsed: ['EXT_meshopt_compression'],
    bufferViews: [
      {
        buffer: 0,
        byteLength: 120,
        extensions: {
          EXT_meshopt_compression: { buffer: 0, byteLength: 120, count, byteStride: 12, mode: 'ATTRIBUTES' },
        },
      },
    ],
  })

it.each<[string, string, BodyInit, RegExp, Fault?]>([
  ['not-found', 'a 404', 'x', /404/, { status: 404 }],
  ['http-error', 'a 403', 'x', /403.*headers/, { status: 403 }],
  ['html-response', 'a fallback page', '\n<!-- app -->\n<!DOCTYPE html><html>', /index\.html/],
  [
    'lfs-pointer',
    'an LFS pointer',
    'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n',
    /git lfs pull/,
  ],
  ['empty-file', 'no bytes', '', /empty/],
  ['truncated-file', 'half a GLB', glb.slice(0, -9), /ends after/],
  ['truncated-file', 'half a binary STL', quads.binaryStl('solid').slice(0, -9), /STL header/],
  ['truncated-file', 'half a binary FBX', 'Kaydara FBX Binary  \0\x1A\0', /record/],
  ['truncated-file', 'a broken connection', glb, /broke off/, { cutAfter: 50 }],
  [
    'truncated-file',
    'a PLY that declares more than it holds',
    quads.ply().replace('face 1', 'face 4000000000'),
    /header declares/,
  ],
  ['missing-buffer', 'a lost .bin', external('gone.bin'), /gone\.bin/],
  ['unsupported-extension', 'an unknown extension', quads.glb({ extensionsRequired: ['ACME_magic'] }), /ACME_magic/],
  ['unsupported-version', 'glTF 1.0', '{"asset":{"version":"1.0"},"meshes":{}}', /glTF 1\.0/],
  ['unsupported-version', 'FBX 6', quads.fbx().replace('7400', '6100'), /FBX 6\.1/],
  ['unsupported-version', "three's old geometry", '{"metadata":{"formatVersion":3},"faces":[]}', /Geometry/],
  ['unsupported-format', 'an archive', 'PK\x03\x04....', /ZIP/],
  ['unsupported-format', 'prose', 'Dear reader', /Convert/],
  ['cyclic-nodes', 'a glTF cycle', quads.glb({ nodes: [{ children: [1] }, { children: [0] }] }), /ancestor/],
  [
    'cyclic-nodes',
    'a Collada cycle',
    quads.collada().replace('<node id="n">', '$&<instance_node url="#n"/>'),
    /themselves/,
  ],
  ['limit-exceeded', 'deep nodes', quads.glb({ nodes: chain(513) }), /limits\.nodeDepth/],
  [
    'limit-exceeded',
    'a huge accessor',
    quads.glb({ accessors: [{ count: 1e9, type: 'VEC3', componentType: 5126 }] }),
    /limits\.bufferBytes/,
  ],
  ['limit-exceeded', 'a huge meshopt view', meshopt(1e9), /limits\.bufferBytes/],
  [
    'limit-exceeded',
    'a huge generated shape',
    quads.three().replace('"width":1', '"widthSegments":1e5,"heightSegments":1e5'),
    /limits\.bufferBytes/,
  ],
  [
    'limit-exceeded',
    'a huge declared length',
    glb,
    /limits\.fileBytes/,
    { headers: { 'content-length': '5000000000' }, stallAfter: 50 },
  ],
  ['parse-failed', 'malformed JSON', '{"asset":{,}}', /not valid JSON/],
  ['parse-failed', 'a face without vertices', 'v 0 0 0\nf 1 2 3\n', /vertex is missing/],
  ['decode-failed', 'damaged Draco', damagedDraco, /Draco/],
  ['decode-failed', 'damaged meshopt', meshopt(10), /meshopt/],
])('reports %s for %s', async (code, _, body, message, fault) => {
  const { put, folder } = serve()
  const error = await loadModel(`${await put('model', body, fault)}?token=secret`, {}, context).catch(error => error)
  expect(error).toBeInstanceOf(DioramaError)
  expect(error).toMatchObject({ code, url: expect.stringContaining(folder), message: expect.stringMatching(message) })
  expect(error.message).not.toContain('secret')
})

it.each<[string, unknown, object?]>([
  ['invalid-source', ''],
  ['invalid-source', 'C:\\models\\a.glb'],
  ['invalid-source', { src: 'a.glb' }],
  ['no-model-file', [new File(['a'], 'a.txt'), new File(['{}'], 'b.json')]],
  ['invalid-option', glb, { format: 'usd' }],
  ['invalid-option', glb, { limits: { fileBytes: Number.NaN } }],
  ['limit-exceeded', glb, { limits: { fileBytes: 100 } }],
])('reports %s for a bad argument (%#)', async (code, source, options = {}) => {
  await expect(loadModel(source as string, options, context)).rejects.toMatchObject({ code })
})

it('loads nodes as deep as the limit', async () => {
  expect((await loadGLTF(quads.glb({ nodes: chain(512) }), {}, context)).warnings).toEqual([])
})

it('points from the glTF loader to the general one', async () => {
  await expect(loadGLTF(new Blob([quads.stl]), {}, context)).rejects.toMatchObject({
    code: 'unsupported-format',
    message: expect.stringContaining('useModelLoader'),
  })
})

describe('a download', () => {
  it('names CORS when another origin withholds it', async () => {
    const url = otherOrigin + (await serve().put('a.glb', glb, { noCors: true }))
    await expect(loadGLTF(url, {}, context)).rejects.toMatchObject({
      code: 'network-error',
      message: expect.stringContaining('CORS'),
    })
  })

  it.each([{ silent: true }, { stallAfter: 50 }])('gives up on %o', async fault => {
    await expect(
      loadGLTF(await serve().put('a.glb', glb, fault), { limits: { stallTime: 0.2 } }, context),
    ).rejects.toMatchObject({ code: 'stalled' })
  })

  it('goes on for longer than the stall time while bytes arrive', async () => {
    expect(
      await loadGLTF(await serve().put('a.glb', glb, { drip: 150 }), { limits: { stallTime: 1 } }, context),
    ).toMatchObject({ format: 'gltf' })
  })

  it('reads "#" and "%" in a typed name', async () => {
    const { put, folder } = serve()
    await put('part #2 50%.glb', glb)
    expect(await loadGLTF(`${folder}part #2 50%.glb`, {}, context)).toMatchObject({ format: 'gltf' })
  })

  it('sums the progress of all files', async () => {
    const { put } = serve()
    const [main, image, onProgress] = [external('a.bin', 't.png'), await png('red'), vi.fn()]
    await Promise.all([put('a.bin', quads.bin), put('t.png', image)])
    await loadGLTF(await put('a.glb', main), {}, { ...context, onProgress })
    const total = main.length + quads.bin.length + image.size
    expect(onProgress).toHaveBeenLastCalledWith(total, total)
  })

  it('rejects with the reason of an abort, and closes its side requests', async () => {
    const { put, requests } = serve()
    const controller = new AbortController()
    await put('t.png', 'x', { silent: true })
    const loading = loadGLTF(await put('a.glb', quads.glb({}, 't.png')), {}, { ...context, signal: controller.signal })
    await expect.poll(async () => (await requests())[1]?.isOpen).toBe(true)
    controller.abort('left')
    await expect(loading).rejects.toBe('left')
    await expect.poll(async () => (await requests())[1].isOpen).toBe(false)
  })
})

describe('headers', () => {
  const options = { headers: { 'x-key': 'k', authorization: 'Bearer t' } }

  it("go to side files on the model's origin only", async () => {
    const { put, requests } = serve()
    await put('a.bin', quads.bin, { needs: 'x-key' })
    const texture = otherOrigin + (await put('t.png', await png('red')))
    expect(
      (await loadGLTF(await put('a.glb', external('a.bin', texture), { needs: 'x-key' }), options, context)).warnings,
    ).toEqual([])
    const { headers } = (await requests()).find(({ path }) => path.endsWith('t.png'))!
    expect([headers['x-key'], headers.authorization]).toEqual([undefined, undefined])
  })

  it('follow a redirect within the origin, and so do side files', async () => {
    const { put } = serve()
    await put('v2/a.bin', quads.bin, { needs: 'x-key' })
    const location = await put('v2/a.glb', external('a.bin'), { needs: 'x-key' })
    expect(
      await loadGLTF(await put('latest', '', { status: 302, headers: { location } }), options, context),
    ).toMatchObject({ format: 'gltf' })
  })

  it('do not follow a redirect to another origin', async () => {
    const { put, requests } = serve()
    const redirect = { status: 302, headers: { location: otherOrigin + (await put('signed', glb)) } }
    await loadGLTF(await put('a.glb', '', { ...redirect, needs: 'authorization' }), options, context)
    await expect(
      loadGLTF(await put('b.glb', '', { ...redirect, needs: 'x-key' }), options, context),
    ).rejects.toMatchObject({ code: 'redirect-refused' })
    const arrived = (await requests()).filter(({ path }) => path.endsWith('signed'))
    expect(arrived.map(({ headers }) => [headers['x-key'], headers.authorization])).toEqual([[undefined, undefined]])
  })
})

it("sends no cookies to a side file off the model's origin", async () => {
  const { put, requests, folder } = serve()
  document.cookie = `session=1; path=${folder}`
  const buffer = location.origin + (await put('a.bin', quads.bin))
  const model = await put('a.glb', external(buffer))
  for (const origin of [location.origin, otherOrigin])
    await loadGLTF(origin + model, { credentials: 'include' }, context)
  expect((await requests()).filter(({ path }) => path.endsWith('.bin')).map(({ headers }) => headers.cookie)).toEqual([
    'session=1',
    undefined,
  ])
})

describe('decoders', () => {
  function watchWorkers() {
    const live = new Set<Worker>()
    vi.stubGlobal(
      'Worker',
      class extends Worker {
        constructor(url: string) {
          super(url)
          live.add(this)
        }

        override terminate() {
          live.delete(this)
          super.terminate()
        }
      },
    )
    onTestFinished(() => void vi.unstubAllGlobals())
    return live
  }

  const isStopped = () => !dracoDecoder['instance']

  it('end their workers soon after the last load', async () => {
    await expect.poll(isStopped).toBe(true)
    const live = watchWorkers()
    await loadGLTF(damagedDraco, {}, context).catch(() => {})
    expect(live.size).toBe(1)
    await expect.poll(() => live.size).toBe(0)
  })

  it('name the remedy when a web page comes instead of their code', async () => {
    await expect.poll(isStopped).toBe(true)
    const realFetch = fetch
    vi.stubGlobal('fetch', (input: Request | string, init?: RequestInit) =>
      /draco/.test((input as Request).url ?? input)
        ? Promise.resolve(new Response('<!doctype html>'))
        : realFetch(input, init),
    )
    onTestFinished(() => void vi.unstubAllGlobals())
    await expect(loadGLTF(damagedDraco, {}, context)).rejects.toMatchObject({
      code: 'decoder-unavailable',
      message: expect.stringContaining('optimizeDeps.exclude'),
    })
  })

  it('are given up on when their worker never answers', async () => {
    await expect.poll(isStopped).toBe(true)
    const mute = vi.spyOn(Worker.prototype, 'postMessage').mockImplementation(() => {})
    onTestFinished(() => mute.mockRestore())
    await expect(loadGLTF(damagedDraco, { limits: { decodeTime: 0.5 } }, context)).rejects.toMatchObject({
      code: 'decode-failed',
      message: expect.stringContaining('no answer'),
    })
  })

  it('leave a damaged KTX2 texture out, with a warning', async () => {
    const ktx2 = new Uint8Array(200).fill(1)
    ktx2.set([
      0xab,
      ...new TextEncoder().encode('KTX 20'),
      0xbb,
      13,
      10,
      26,
      10,
      0,
      0,
      0,
      0,
      1,
      0,
      0,
      0,
      4,
      0,
      0,
      0,
      4,
      0,
      0,
      0,
    ])
    const { warnings } = await loadGLTF(
      [new File([quads.glb({}, 't.ktx2')], 'a.glb'), new File([ktx2], 't.ktx2')],
      {},
      context,
    )
    expect(warnings).toMatchObject([{ code: 'missing-texture', cause: { code: 'decode-failed' } }])
  })
})
