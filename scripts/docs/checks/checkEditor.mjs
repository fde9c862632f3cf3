import { readCanvases } from './readCanvases.mjs'

/** Types another colour into the first scene and waits to see it, then opens a scene with a model and both engines. */
export async function checkEditor(visit) {
  const editor = visit.page.frameLocator('iframe')
  const sandbox = editor.frameLocator('iframe')
  const isMagenta = async () =>
    (await sandbox.locator('body').evaluate(readCanvases)).some(({ magenta }) => magenta > 10)
  // Any narrower, and the editor hides its preview.
  await visit.page.setViewportSize({ width: 760, height: 480 })
  await visit.untilDrawn(sandbox)
  if (visit.problems.length) return
  if (await isMagenta()) throw new Error('the scene is magenta before the edit')

  await editor.locator('.CodeMirror').evaluate(({ CodeMirror: code }) => {
    const { index, 0: color } = /#[\da-f]{6}/.exec(code.getValue())
    code.setSelection(code.posFromIndex(index), code.posFromIndex(index + color.length))
    code.focus()
  })
  await visit.page.keyboard.insertText('#ff00ff')
  await visit.until(isMagenta, 'the editor did not redraw after an edit')

  await editor.locator('select').selectOption('ModelOnAMap')
  await visit.until(async () => !(await isMagenta()), 'the editor did not open another example')
  await visit.untilDrawn(sandbox)
}
