import { INCLUDE } from './shaderChunks'

const LOOP = /#pragma unroll_loop_start[\s\S]*?#pragma unroll_loop_end/g

type Chunks = Readonly<Record<string, string | undefined>>

const expand = (text: string, chunks: Chunks): string =>
  text.replace(INCLUDE, (line, name: string) => (chunks[name] === undefined ? line : expand(chunks[name], chunks)))
/** three writes numbers in place of light counts and loop indices. */
const shapeOf = (line: string): string =>
  line.replace(/\b(NUM|UNION|UNROLLED)_\w+|\b\d+\b|\bi\b/g, '0').replace(/\s/g, '')

/**
 * The line of a user's source, from 1, that became a given line of what the driver compiled. three puts its own lines
 * first and expands includes and loops, so lines are counted from the end. Nothing if the line is three's own.
 */
export function findSourceLine(
  own: string,
  compiled: string,
  compiledLine: number,
  chunks: Chunks,
): number | undefined {
  const lines = own.split('\n').flatMap((line, index) =>
    expand(line, chunks)
      .split('\n')
      .map(text => ({ text, number: index + 1 })),
  )
  const all = compiled.split('\n')
  const failed = all[Math.min(compiledLine, all.length) - 1] ?? ''
  const guess = Math.min(compiledLine, all.length) - 1 - (all.length - lines.length)
  if (
    expand(own, chunks).search(LOOP) < 0 &&
    (!lines[guess] || /#error/.test(failed) || shapeOf(lines[guess].text) === shapeOf(failed))
  )
    return lines[guess]?.number
  // An unrolled loop, or an `onBeforeCompile`, has moved the lines: the nearest that reads the same is the one.
  const distance = (index: number): number => Math.abs(index - guess)
  const matches = [...lines.keys()].filter(index => shapeOf(lines[index]!.text) === shapeOf(failed))
  return lines[matches.sort((a, b) => distance(a) - distance(b))[0]!]?.number
}
