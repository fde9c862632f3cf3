import { readFileSync } from 'node:fs'

/**
 * A single-file component's doc comment, which is the HTML comment that its file begins with. In a second `<script>`
 * block it would make vue-tsc hide the component's local types, which its declaration then cannot name.
 */
export function readComponentComment(file) {
  return /^<!--([^]*?)-->/.exec(readFileSync(file, 'utf8'))?.[1].trim() ?? ''
}
