import { loadModel } from '../../src/core/assets/loadModel'
import { weighThree } from '../../src/core/cache/weighThree'
import type { ModelKind } from './useModel'

export const anyModelKind: ModelKind = { name: 'model', load: loadModel, weigh: ({ scenes }) => weighThree(scenes) }
