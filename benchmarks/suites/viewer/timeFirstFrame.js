import { picture } from '../../page/picture.js'

/** Makes a page of `show(params)`, which resolves to `readFrame`'s result for the first frame with the model. */
export const timeFirstFrame = show => async params => {
  const { time } = await show(params)
  await picture('model')
  return { time: time - performance.getEntriesByName('page-start')[0].startTime }
}
