import { commands } from 'vitest/browser'
import { frame } from './harness'

async function act(...args) {
  await commands.mouse(...args)
  await frame()
}

/** The real mouse, at points of the test document. Each action is followed by a frame. */
export const mouse = {
  move: (x, y) => act('move', x, y),
  click: (x, y, options) => act('click', x, y, options),
  dblclick: (x, y) => act('dblclick', x, y),
  wheel: (x, y, deltaY) => act('wheel', x, y, { deltaY }),
  down: options => act('down', 0, 0, options),
  up: options => act('up', 0, 0, options),
  away: () => act('move', 700, 550),
}

const PHASES = {
  mouse: ['down', 'move', 'up'],
  touch: ['touchStart', 'touchMove', 'touchEnd'],
  pen: ['mousePressed', 'mouseMoved', 'mouseReleased'],
}

/** Presses at the first point, moves through the rest and lets go, with a frame after each step. */
export async function stroke(device, ...points) {
  const [press, move, release] = PHASES[device]
  const send = async (type, point) => {
    await (device === 'touch'
      ? commands.touch(type, type === release ? [] : [point])
      : commands[device](type, ...point))
    // The browser hands touches over with its own next frame.
    await new Promise(resolve => requestAnimationFrame(resolve))
    await frame()
  }
  if (device === 'mouse') await send(move, points[0])
  await send(press, points[0])
  for (const point of points.slice(1)) await send(move, point)
  await send(release, points.at(-1))
}
