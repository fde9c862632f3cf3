import { join } from 'node:path'

export const root = join(import.meta.dirname, '../..')
export const docs = join(root, 'docs')
