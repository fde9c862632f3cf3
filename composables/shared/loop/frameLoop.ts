import { nextTick } from 'vue'
import { FrameLoop } from '../../../src/core/shared/loop/FrameLoop'

/** The page's one loop. It draws after Vue's flush, so that state set in a frame callback shows in that frame. */
export const frameLoop: FrameLoop = /* @__PURE__ */ new FrameLoop(() => nextTick())
