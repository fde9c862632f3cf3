import gsap from 'gsap'
import { timeMoves } from './timeMoves.js'

export default timeMoves((objects, goalOf, duration) => {
  gsap.ticker.remove(gsap.updateRoot)
  let time = gsap.globalTimeline.time()
  objects.forEach(({ position }, i) => gsap.to(position, { ...goalOf(i), duration, ease: 'none' }))
  return () => gsap.updateRoot((time += 1 / 60))
})
