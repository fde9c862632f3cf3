/** A font of 10-pixel squares on two pages of 20 × 10, as data and in each file format. */
export const square = (id, x, page = 0, more = {}) => ({
  id,
  x,
  y: 0,
  width: 10,
  height: 10,
  xoffset: 0,
  yoffset: 0,
  xadvance: 10,
  page,
  ...more,
})

export const blocks = {
  info: { face: 'Two Words', size: 10 },
  common: { lineHeight: 10, base: 10, scaleW: 20, scaleH: 10 },
  pages: ['first page.png', 'second.png'],
  chars: [square(65, 0), square(66, 10), square(0x1f600, 0, 1), square(32, 0, 0, { width: 0, height: 0 })],
  kernings: [{ first: 66, second: 65, amount: -4 }],
}

function toTags(font, quote) {
  const tag = (name, values) =>
    `${name} ${Object.entries(values)
      .map(([key, value]) => `${key}=${quote(value)}`)
      .join(' ')}`
  return [
    tag('info', font.info),
    tag('common', font.common),
    ...font.pages.map((file, id) => tag('page', { id, file })),
    ...(font.distanceField ? [tag('distanceField', font.distanceField)] : []),
    tag('chars', { count: font.chars.length }),
    ...font.chars.map(char => tag('char', char)),
    ...font.kernings.map(kerning => tag('kerning', kerning)),
  ]
}

export const writers = {
  text: font => toTags(font, value => (typeof value === 'string' ? `"${value}"` : value)).join('\n'),
  xml: font =>
    `<font>${toTags(font, value => `"${String(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`)
      .map(tag => `<${tag}/>`)
      .join('\n')}\n</font>`,
  json: font => JSON.stringify(font).replace(/\{"id"|"common"/g, '\n$&'),
}

const utf8 = text => new TextEncoder().encode(text)
const utf16 = text => new Uint8Array(Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i)).buffer)

/** The ways in which editors save a text file. */
export const savers = {
  plain: utf8,
  'a byte-order mark': text => utf8(`\uFEFF${text}`),
  CRLF: text => utf8(text.replace(/\r?\n/g, '\r\n')),
  'UTF-16': text => utf16(`\uFEFF${text}`),
  'UTF-16 big-endian': text => utf16(`\uFEFF${text}`).map((_, i, bytes) => bytes[i ^ 1]),
}
