import type { Group, Material } from 'three'
import type { MTLLoader } from 'three/examples/jsm/loaders/MTLLoader.js'
import { OBJLoader } from 'three/examples/jsm/loaders/OBJLoader.js'

/** Builds the objects of an OBJ text. Of an MTL library, the loader uses only `create`, to get a material by name. */
export function buildObj(text: string, create: (name: string) => Material): Group {
  return new OBJLoader().setMaterials({ create } as MTLLoader.MaterialCreator).parse(text)
}
