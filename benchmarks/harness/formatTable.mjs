/** A Markdown table that also lines up in a terminal. */
export function formatTable(rows) {
  const columns = Object.keys(rows[0])
  const lines = [columns.map(column => column[0].toUpperCase() + column.slice(1)), ...rows.map(Object.values)]
  const widths = columns.map((_, i) => Math.max(...lines.map(cells => cells[i].length)))
  lines.splice(
    1,
    0,
    widths.map(width => '-'.repeat(width)),
  )
  return lines.map(cells => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`).join('\n')
}
