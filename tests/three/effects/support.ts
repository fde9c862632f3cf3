import { expect } from 'vitest'
import { gl } from '../../support/gl'
import { frame, showScene, until } from '../../support/three'

/** An effect whose `main` gets the picture's colour as `c`, and leaves the result there. */
export const effect = (body, declarations = '') => `uniform sampler2D tDiffuse; varying vec2 vUv; ${declarations}
void main() { vec4 c = texture2D(tDiffuse, vUv); ${body} gl_FragColor = c; }`

export function expectNear(actual, wanted, margin = 2) {
  expect(
    Math.max(...wanted.map((value, i) => Math.abs(value - actual[i]))),
    `${actual} against ${wanted}`,
  ).toBeLessThanOrEqual(margin)
}

export const largestDifference = (a, b) =>
  a.data.reduce((most, value, i) => Math.max(most, Math.abs(value - b.data[i])), 0)

/** Waits for errors, and takes them. */
export async function errorsOf(view) {
  await until(() => view.errors.length)
  return view.takeErrors()
}

/**
 * Shows and removes a template twice, since three keeps a few things from first use, and expects nothing left on the
 * GPU.
 */
export async function expectFreed(template, { around = '', state, isReady = () => true, ...options } = {}) {
  const view = await showScene(`${around}<template v-if="on">${template}</template>`, {
    ...options,
    state: { on: false, ...state },
  })
  let idle
  for (let round = 0; round < 2; round++) {
    idle = gl.live()
    await view.set({ on: true })
    await until(() => isReady(view))
    await frame(2)
    expect(gl.live().Program).toBeGreaterThan(idle.Program)
    await view.set({ on: false })
  }
  expect(gl.live()).toEqual(idle)
}
