import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { sourceAlias } from '../scripts/sourceAlias.mjs'

export default defineConfig({
  plugins: [vue()],
  resolve: { alias: sourceAlias },
  cacheDir: '../node_modules/.vite/playground',
})
