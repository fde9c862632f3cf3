function toSegments(indices: string): string {
  const points = indices
    .trim()
    .split(/\s+/)
    .map(point => point.split('/')[0])
  return points
    .slice(1)
    .map((point, index) => `l ${points[index]} ${point}\n`)
    .join('')
}

/** Rewrites what is valid or common in OBJ files, but that three's parser misreads. */
export function cleanObj(source: string): string {
  let loose = ''
  const text = source
    .replaceAll('\t', ' ')
    .replace(/\\ *\n/g, ' ')
    .replace(/^( *(?:v[nt]?|[flp]) [^#\n]*)#.*/gm, '$1')
    .replace(/^ *v[nt]? [^,\n]*,.*/gm, line => line.replace(/(\d),(\d)/g, '$1.$2'))
    // One loose edge or point makes three draw its whole object as lines or points: give them objects of their own.
    .replace(/^ *l ([\d/ ]+)$/gm, (_, indices: string) => {
      loose += toSegments(indices)
      return ''
    })
  const hasFaces = /^ *f /m.test(text)
  const points = hasFaces ? text.match(/^ *p [\d ]+$/gm) : null
  const body = points ? text.replace(/^ *p [\d ]+$/gm, '') : text
  // three takes the first "o" as the name of whatever came before it, hence the empty ones.
  return `${body}\n${loose && `o\no lines\n${loose}`}${points ? `o\no points\n${points.join('\n')}` : ''}`
}
