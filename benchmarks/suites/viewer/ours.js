import { picture } from '../../page/picture.js'
import { mountViewer } from './mountViewer.js'

export default async function ({ src, hasShadow }) {
  const frame = await mountViewer('#app', hasShadow ? {} : { shadow: 0 })(src)
  if (frame.hasShadow !== hasShadow) throw new Error(`the timed frame ${hasShadow ? 'lacks' : 'has'} the ground shadow`)
  await picture('model')
  const { position, quaternion } = frame.camera
  return {
    time: frame.time - performance.getEntriesByName('page-start')[0].startTime,
    pose: { position: [...position], quaternion: [...quaternion] },
  }
}
