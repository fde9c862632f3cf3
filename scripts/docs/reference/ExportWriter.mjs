const TABLES = {
  props: 'Prop',
  events: 'Event',
  slots: 'Slot',
  exposed: 'Template ref',
  options: 'Option',
  result: 'Result',
  members: 'Member',
}
const TYPE_HEADINGS = { events: 'Payload', slots: 'Slot props' }

const encode = text => text.replace(/[&<>|*_`[\]\\{}"'$:]/g, character => `&#${character.charCodeAt(0)};`)
/** A comment is Markdown, except that a bare `<` in it is no tag. */
const prose = text => text.replace(/`[^`]*`|</g, match => (match === '<' ? '&lt;' : match))
const cell = text => prose(text).replace(/\s+/g, ' ').replaceAll('|', '\\|')
const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map(row => `| ${row.join(' | ')} |`).join('\n')
const sameMember = (a, b) => a.name === b.name && a.text === b.text

/** Writes exports as Markdown for one page, with links to the types on all pages. */
export class ExportWriter {
  constructor(page, pages) {
    // A name on this page wins over the same name on another.
    const places = [...pages, page].flatMap(({ slug, items }) =>
      items.map(item => ({ item, link: `./${slug}.html#${item.name}` })),
    )
    this.types = new Map(
      places
        .filter(({ item }) => ['type', 'value'].includes(item.kind) && /^[A-Z]/.test(item.name))
        .map(({ item, link }) => [item.name, link]),
    )
    this.functions = places.filter(({ item }) => item.spellsOut)
    this.wrapperRows = Object.fromEntries(
      ['props', 'events'].map(key => [key, page.items.filter(({ wraps }) => wraps).flatMap(item => item[key])]),
    )
  }

  section(item) {
    return [
      `### ${item.name} {#${item.name}}`,
      prose(item.text),
      ...(item.signatures ?? []).map(signature => `<p class="signature">${this.#code(signature, item.name)}</p>`),
      item.example && `\`\`\`ts\n${item.example}\n\`\`\``,
      this.#pointer(item) ?? this.#tables(item),
    ]
      .filter(Boolean)
      .join('\n\n')
  }

  /** Components that differ only in their class: a row each, and what they have in common once. */
  wrappers(items) {
    const distinct = rows => rows.filter((row, index) => rows.findIndex(other => sameMember(row, other)) === index)
    return [
      "Each wraps one engine class. It takes that class's properties as props, and its template ref has `object`.",
      table(
        ['Component', 'Class', ''],
        items.map(({ name, wraps, text }) => [`<code id="${name}">${name}</code>`, this.#code(wraps), cell(text)]),
      ),
      'They also take these, wherever the class has a use for them.',
      this.#tables({
        props: distinct(this.wrapperRows.props).map(prop => ({ ...prop, type: prop.writtenType })),
        events: distinct(this.wrapperRows.events),
      }),
    ].join('\n\n')
  }

  /** Options and results are listed under their function alone. */
  #pointer({ kind, name, members }) {
    const owner = kind === 'type' && members.length && this.functions.find(({ item }) => item.spellsOut.includes(name))
    return owner ? `Its members are listed under <a href="${owner.link}">${owner.item.name}</a>.` : undefined
  }

  #tables(item) {
    // Pointer events are the same on every scene component, and would bury what is special to this one.
    const isCommon = (key, row) =>
      item.takesEngineProps && key in this.wrapperRows && this.wrapperRows[key].some(other => sameMember(row, other))
    const tables = Object.entries(TABLES).flatMap(([key, heading]) => {
      const rows = (item[key] ?? []).filter(row => !isCommon(key, row))
      return rows.length
        ? table(
            [heading, TYPE_HEADINGS[key] ?? 'Type', ''],
            rows.map(row => this.#row(key, row)),
          )
        : []
    })
    const listsCommon = this.wrapperRows.props.length > 0
    const note = `It also takes its object's properties as props${listsCommon ? ', and the props and events of [class components](#class-components)' : ''}.`
    return [...tables, ...(item.takesEngineProps ? [note] : [])].join('\n\n')
  }

  #row(key, { name, type, text, isOptional, default: fallback }) {
    const isLiteral = /^(['[{\d-]|(true|false|null|Infinity)$)[^`]*$/.test(fallback) && !/, [a-z]+ /.test(fallback)
    const notes = [
      text,
      fallback && `**Default:** ${isLiteral ? `\`${fallback}\`` : fallback}`,
      ['props', 'options'].includes(key) && !isOptional && '**Required.**',
    ]
    return [
      `\`${name}${key === 'members' && isOptional ? '?' : ''}\``,
      type && this.#code(type),
      cell(notes.filter(Boolean).join(' ')),
    ]
  }

  #code(text, self) {
    const link = word =>
      word !== self && this.types.has(word) ? `<a href="${this.types.get(word)}">${word}</a>` : word
    return `<code class="type">${encode(text).replace(/\b[A-Z]\w*/g, link)}</code>`
  }
}
