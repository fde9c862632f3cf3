// One square, facing +z, in every format. Those that take a texture show it upright.
const CORNERS = [
  [0, 0, 0],
  [1, 0, 0],
  [1, 1, 0],
  [0, 1, 0],
]
const TRIANGLES = [
  [0, 1, 2],
  [0, 2, 3],
].map(face => face.map(index => CORNERS[index]))
const VERTICES = TRIANGLES.flat()

export const bin = new Uint8Array(
  new Float32Array([...VERTICES.flat(), ...VERTICES.flatMap(([x, y]) => [x, 1 - y])]).buffer,
)

export function gltf(changes: object = {}, texture?: string) {
  return {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { metallicFactor: 0, ...(texture && { baseColorTexture: { index: 0 } }) } }],
    accessors: [
      { bufferView: 0, count: 6, type: 'VEC3', componentType: 5126, min: [0, 0, 0], max: [1, 1, 0] },
      { bufferView: 0, byteOffset: 72, count: 6, type: 'VEC2', componentType: 5126 },
    ],
    bufferViews: [{ buffer: 0, byteLength: bin.length }],
    buffers: [
      { byteLength: bin.length, uri: `data:application/octet-stream;base64,${btoa(String.fromCharCode(...bin))}` },
    ],
    ...(texture && { textures: [{ source: 0 }], images: [{ uri: texture }] }),
    ...changes,
  }
}

export function glb(changes: object = {}, texture?: string) {
  const text = new TextEncoder().encode(
    JSON.stringify(gltf({ buffers: [{ byteLength: bin.length }], ...changes }, texture)),
  )
  const json = [...text, ...Array(-text.length & 3).fill(32)]
  const words = (...values: number[]) => new Uint8Array(new Uint32Array(values).buffer)
  return new Uint8Array([
    ...words(0x46546c67, 2, 28 + json.length + bin.length, json.length, 0x4e4f534a),
    ...json,
    ...words(bin.length, 0x004e4942),
    ...bin,
  ])
}

export const obj = (library?: string) =>
  `${library ? `mtllib ${library}\nusemtl paint\n` : ''}${CORNERS.map(([x, y]) => `v ${x}.0 ${y}.0 0.0\nvt ${x} ${y}\n`).join('')}f 1/1 2/2 3/3 4/4\n`

export const stl = `solid quad\n${TRIANGLES.map(corners => `facet normal 0 0 0\nouter loop\n${corners.map(corner => `vertex ${corner.join(' ')}\n`).join('')}endloop\nendfacet\n`).join('')}endsolid quad\n`

export function binaryStl(header = '') {
  const facets = TRIANGLES.flatMap(corners => [
    ...new Uint8Array(new Float32Array([0, 0, 0, ...corners.flat()]).buffer),
    0,
    0,
  ])
  return new Uint8Array([...new TextEncoder().encode(header.padEnd(80)), 2, 0, 0, 0, ...facets])
}

export const ply = (
  texture?: string,
) => `ply\nformat ascii 1.0\n${texture ? `comment TextureFile ${texture}\n` : ''}element vertex 4
${[...'xyzst'].map(name => `property float ${name}\n`).join('')}element face 1\nproperty list uchar int vertex_indices\nend_header
${CORNERS.map(([x, y]) => `${x} ${y} 0 ${x} ${y}\n`).join('')}4 0 1 2 3\n`

export const three = (texture?: string) =>
  JSON.stringify({
    metadata: { version: 4.5, type: 'Object' },
    geometries: [{ uuid: 'g', type: 'PlaneBufferGeometry', width: 1, height: 1 }],
    materials: [{ uuid: 'm', type: 'MeshPhongMaterial', map: texture && 't' }],
    ...(texture && { textures: [{ uuid: 't', image: 'i' }], images: [{ uuid: 'i', url: texture }] }),
    object: { type: 'Mesh', geometry: 'g', material: 'm' },
  })

const source = (
  id: string,
  values: number[],
  names: string,
) => `<source id="${id}"><float_array id="${id}a">${values.join(' ')}</float_array>
<technique_common><accessor source="#${id}a" stride="${names.length}"/></technique_common></source>`

export const collada = (texture?: string, up = 'Y_UP') => `<?xml version="1.0" encoding="utf-8"?>
<COLLADA version="1.4.1"><asset><up_axis>${up}</up_axis></asset>
<library_images><image id="i"><init_from>${texture}</init_from></image></library_images>
<library_effects><effect id="e"><profile_COMMON>
<newparam sid="f"><surface><init_from>i</init_from></surface></newparam><newparam sid="s"><sampler2D><source>f</source></sampler2D></newparam>
<technique><phong><diffuse>${texture ? '<texture texture="s"/>' : '<color>1 1 1 1</color>'}</diffuse></phong></technique></profile_COMMON></effect></library_effects>
<library_materials><material id="m"><instance_effect url="#e"/></material></library_materials>
<library_geometries><geometry id="g"><mesh>${source(
  'p',
  CORNERS.flatMap(([x, y]) => (up === 'Z_UP' ? [x, 0, y] : [x, y, 0])),
  'xyz',
)}${source(
  't',
  CORNERS.flatMap(([x, y]) => [x, y]),
  'st',
)}
<vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
<triangles count="2" material="m"><input semantic="VERTEX" source="#v" offset="0"/><input semantic="TEXCOORD" source="#t" offset="0"/><p>0 1 2 0 2 3</p></triangles>
</mesh></geometry></library_geometries>
<library_visual_scenes><visual_scene id="w"><node id="n"><instance_geometry url="#g"><bind_material><technique_common>
<instance_material symbol="m" target="#m"/></technique_common></bind_material></instance_geometry></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#w"/></scene></COLLADA>
`

export const fbx = (texture?: string) => `; FBX 7.4.0 project file
FBXHeaderExtension:  {
  FBXVersion: 7400
}
Objects:  {
  Geometry: 1, "Geometry::", "Mesh" {
    Vertices: *12 {
      a: ${CORNERS.flat()}
    }
    PolygonVertexIndex: *4 {
      a: 0,1,2,-4
    }
    LayerElementUV: 0 {
      MappingInformationType: "ByPolygonVertex"
      ReferenceInformationType: "Direct"
      UV: *8 {
        a: 0,0,1,0,1,1,0,1
      }
    }
  }
  Model: 2, "Model::quad", "Mesh" {
  }
  Material: 3, "Material::paint", "" {
    ShadingModel: "phong"
  }
${texture ? `Texture: 4, "Texture::t", "" {\nFileName: "${texture}"\n}\nVideo: 5, "Video::t", "Clip" {\nRelativeFilename: "${texture}"\n}` : ''}
}
Connections:  {
  C: "OO",2,0
  C: "OO",1,2
  C: "OO",3,2
${texture ? 'C: "OP",4,3, "DiffuseColor"\nC: "OO",5,4' : ''}
}
`
