import type { Scene } from 'three'
import type { Pass } from 'three/addons/postprocessing/Pass.js'
import { SolidsOnly } from './SolidsOnly'

/** Makes a pass of the library's own see only the solid things of its scene. */
export function drawSolidsOnly(pass: Pass, sceneOf: () => Scene): void {
  const solids = new SolidsOnly()
  const render = pass.render.bind(pass)
  pass.render = (renderer, write, read, delta, isMasked) => {
    const scene = sceneOf()
    solids.begin(renderer, scene)
    try {
      render(renderer, write, read, delta, isMasked)
    } finally {
      solids.end(renderer, scene)
    }
  }
}
