/**
 * An `observe` that gives the page `await mainThreadTime()`: the milliseconds of CPU that its main thread has used.
 * That has script, style, layout and paint in it, and no waiting for the rasteriser or for other processes.
 */
export async function observeMainThread({ run, page }) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  await page.exposeFunction(
    'mainThreadTime',
    async () =>
      1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value,
  )
  return run()
}
