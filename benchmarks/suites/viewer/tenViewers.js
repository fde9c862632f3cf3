import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { picture } from '../../page/picture.js'
import { mountViewer } from './mountViewer.js'

export default async function ({ src }) {
  let parses = 0
  const { parse } = GLTFLoader.prototype
  GLTFLoader.prototype.parse = function (...args) {
    parses++
    return parse.apply(this, args)
  }
  const grid = document.getElementById('app')
  Object.assign(grid.style, { display: 'grid', gridTemplate: 'repeat(2, minmax(0, 1fr)) / repeat(5, minmax(0, 1fr))' })
  await Promise.all(
    Array.from({ length: 10 }, () => mountViewer(grid.appendChild(document.createElement('div')), { shadow: 0 })(src)),
  )
  await picture('models')
  return { parses }
}
