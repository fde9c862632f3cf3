export async function waitFrames(count = 1) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame)
}
