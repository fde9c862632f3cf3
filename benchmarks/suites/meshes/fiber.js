import { Canvas, flushSync } from '@react-three/fiber'
import { createElement as h, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { timeSteps } from './timeSteps.js'

export default timeSteps(
  ({ items, geometry, material }) =>
    new Promise(resolve => {
      let setState
      function Meshes() {
        const [{ isShown, shift }, set] = useState({ isShown: false })
        setState = set
        return (
          isShown &&
          h(
            'group',
            null,
            items.map(({ id, x, y }) => h('mesh', { key: id, position: [x + shift, y, 0], geometry, material })),
          )
        )
      }
      const onCreated = ({ scene, invalidate }) =>
        resolve({ scene, show: state => flushSync(() => setState(state)), draw: invalidate })
      createRoot(document.getElementById('app')).render(
        h(Canvas, { flat: true, frameloop: 'demand', camera: { fov: 50 }, onCreated }, h(Meshes)),
      )
    }),
)
