import { frameLoop } from './frameLoop'
import { useFrameScope } from './frameScope'

/** Returns a function that redraws the canvas that the calling component is in, or those below it, of either engine. */
export function useInvalidate(): () => void {
  const { targets } = useFrameScope()
  return () => {
    for (const target of targets) target.isDirty = true
    if (targets.length) frameLoop.sync()
  }
}
