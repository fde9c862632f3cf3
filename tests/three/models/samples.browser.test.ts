import { PerspectiveCamera, Scene, Vector3 } from 'three'
import { describe, expect, inject, it } from 'vitest'
import { loadEnvironment } from '../../../src/core/three/environment/loadEnvironment'
import { loadModel } from '../../../src/core/three/models/loadModel'
import { context } from './support/context'
import { draw, drawScene } from './support/draw'

describe.skipIf(!inject('hasSamples'))('real files', () => {
  it.each([
    ['BoxSpecularGlossiness/BoxTextured.gltf', 'grey'],
    ['BoxTexturedMeshopt/BoxTextured_meshopt.glb', 'grey'],
    ['BoxWebP/box-textured-separate.gltf', 'grey'],
    ['CesiumManDraco/CesiumMan.gltf', 'grey'],
    ['ColladaRiggedFigure/RiggedFigure.dae', 'grey'],
    ['DuckKTX2/Duck.gltf', 'red+green'],
    ['DuckQuantized/Duck.gltf', 'red+green'],
    ['FbxCubesAscii/cubes_with_names.fbx', 'red'],
    ['FbxSkeleton/animation_with_skeleton.fbx', 'grey'],
    ['ObjRabbit/rabbit.obj', 'red+blue'],
    ['PlyAscii/suzanne.ply', 'grey'],
    ['SimpleInstancing/simple-instancing.glb', 'grey'],
    ['StlAscii/sphereWithHole.stl', 'grey'],
    ['StlBinary/20mm-xyz-cube.stl', 'grey'],
    ['Unicode❤♻Test/Unicode ❤♻ Test.gltf', 'green+blue'],
  ])('draws %s with some %s', async (path, color) => {
    const { scene, warnings } = await loadModel(`/samples/models/${path}`, {}, context)
    expect(warnings).toEqual([])
    expect(draw(scene, new Vector3(1, 1, 2)).colors.filter(each => each === color).length).toBeGreaterThan(10)
  })

  it.each(['KernerEnvLatLong.exr', 'venice_sunset_256.hdr', 'cube-chromatic/specular_{face}_0.png'])(
    'shows %s as a background',
    async path => {
      const background = await loadEnvironment(`/samples/environments/${path}`, {}, context)
      const { colors } = drawScene(Object.assign(new Scene(), { background }), new PerspectiveCamera(100))
      expect(new Set(colors).size).toBeGreaterThan(1)
    },
  )

  it('survives a KTX2 texture whose payload is damaged', async () => {
    const files = await Promise.all(
      ['Duck.gltf', 'Duck0.bin', 'DuckCM.ktx2'].map(async name => {
        const bytes = new Uint8Array(await (await fetch(`/samples/models/DuckKTX2/${name}`)).arrayBuffer())
        return new File([name.endsWith('ktx2') ? bytes.fill(255, 600) : bytes], name)
      }),
    )
    expect((await loadModel(files, {}, context)).warnings).toMatchObject([
      { code: 'missing-texture', cause: { code: 'decode-failed' } },
    ])
  })
})
