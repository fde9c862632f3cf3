const names = new Map<string, string>()
/** Vue's own keys, and DOM attributes that fall through from wrapper components. */
const IGNORED = /^(key|ref|ref_for|ref_key|class|style|onVnode.*|data-.*|aria-.*)$/

/** The camel-cased name of a prop as a template wrote it, or '' if it is not for the engine. */
export function propName(key: string): string {
  let name = names.get(key)
  if (name === undefined)
    names.set(
      key,
      (name = IGNORED.test(key) ? '' : key.replace(/[-.](\w)/g, (_, letter: string) => letter.toUpperCase())),
    )
  return name
}
