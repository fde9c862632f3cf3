import { Canvas, useFrame, useLoader, useThree } from '@react-three/fiber'
import { createElement as h, useLayoutEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { NeutralToneMapping } from 'three'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { readFrame } from './readFrame.js'
import { stageModel } from './stageModel.js'
import { timeFirstFrame } from './timeFirstFrame.js'

export default timeFirstFrame(
  ({ src, pose }) =>
    new Promise(resolve => {
      function Model() {
        const { scene: model } = useLoader(GLTFLoader, src)
        const { scene, camera, gl } = useThree()
        useLayoutEffect(() => stageModel({ scene, camera, canvas: gl.domElement, model, pose }), [])
        // A priority takes over the draw, after which the frame can still be read.
        useFrame(() => {
          gl.render(scene, camera)
          resolve(readFrame(gl))
        }, 1)
        return h('primitive', { object: model })
      }
      useLoader.preload(GLTFLoader, src)
      createRoot(document.getElementById('app')).render(
        h(Canvas, { frameloop: 'demand', gl: { toneMapping: NeutralToneMapping } }, h(Model)),
      )
    }),
)
