/** A markdown-it plugin: a playground example that a page includes with `<<<` also runs there. */
export function liveExamples(md) {
  const renderFence = md.renderer.rules.fence
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const id = /playground[\\/]examples[\\/].+[\\/](\w+)\.vue$/.exec(tokens[index].src?.[0] ?? '')?.[1]
    const source = renderFence(tokens, index, ...rest)
    return id ? `<LiveExample id="${id}">${source}</LiveExample>` : source
  }
}
