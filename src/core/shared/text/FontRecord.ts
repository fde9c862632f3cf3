/** One statement of a BMFont file in any of its formats: `info`, `common`, `page`, `char`, `kerning`, ... */
export interface FontRecord {
  tag: string
  values: Readonly<Record<string, unknown>>
  /** From 1. A function, because in JSON it has to be searched for. */
  line: () => number
}
