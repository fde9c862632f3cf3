import { Canvas } from '@react-three/fiber'
import { createElement as h } from 'react'
import { createRoot } from 'react-dom/client'
import { showInCells } from './showInCells.js'

const Cube = () =>
  h(
    Canvas,
    { flat: true, frameloop: 'demand', camera: { fov: 50 } },
    h('directionalLight', { position: [2, 4, 3], intensity: 3 }),
    h(
      'mesh',
      { rotation: [0.5, 0.5, 0] },
      h('boxGeometry', { args: [2, 2, 2] }),
      h('meshStandardMaterial', { color: '#42b883' }),
    ),
  )

export default showInCells(element => createRoot(element).render(h(Cube)))
