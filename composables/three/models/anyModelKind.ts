import { loadModel } from '../../../src/core/three/models/loadModel'
import { weighThree } from '../../../src/core/three/assets/weighThree'
import type { ModelKind } from './useModel'

export const anyModelKind: ModelKind = { name: 'model', load: loadModel, weigh: ({ scenes }) => weighThree(scenes) }
