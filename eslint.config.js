import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import internals from './eslint.internals.js'
import { supportedBrowsers } from './scripts/supportedBrowsers.mjs'

const addonBarrel = { regex: '^three/addons$|Addons\\.js$', message: 'Import add-ons by file: the barrel fails in Node and pulls in a CDN import.' }
const entries = { regex: '^vue-diorama|(^|/)(src|\\.\\.)/(index|pixi|interop|actions|nuxt)$', message: 'Entry points import the library, never the reverse.' }
const components = { regex: '/components/', message: 'Imports point down: components, composables, core.' }
const composables = { regex: '/composables/', message: 'Imports point down: components, composables, core.' }
const framework = { regex: '^(vue$|@vue/|@vueuse/)', message: 'The core is plain TypeScript.' }
const three = { regex: '^three|/three/', message: 'This code also serves apps that have no three.' }
const pixi = { regex: '^pixi|/pixi/', message: 'This code also serves apps that have no Pixi.' }

const layer = (files, ...banned) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns: [addonBarrel, entries, ...banned] }] } })

export default defineConfig(
  { ignores: ['**/dist', 'docs/.vitepress/cache', 'docs/.vitepress/.temp', 'docs/public/live'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  stylistic.configs.customize({ braceStyle: '1tbs' }),
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node }, parserOptions: { parser: ts.parser } },
    rules: {
      '@stylistic/max-statements-per-line': ['error', { max: 3 }],
      'vue/max-attributes-per-line': 'off',
      'vue/singleline-html-element-content-newline': 'off',
      'vue/multi-word-component-names': 'off',
      'vue/require-default-prop': 'off',
      'vue/one-component-per-file': 'off',
    },
  },
  {
    files: ['{src,composables,components,playground}/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-undef': 'off',
    },
  },
  {
    files: ['{src,composables,components}/**/*.{ts,vue}'],
    // The Nuxt module runs in Node.
    ignores: ['src/nuxt/**'],
    plugins: { diorama: { rules: { 'supported-browsers': supportedBrowsers } } },
    rules: { 'diorama/supported-browsers': 'error' },
  },
  internals,
  layer(['components/**']),
  layer(['components/three/**'], pixi),
  layer(['composables/**'], components),
  layer(['composables/three/**'], components, pixi),
  layer(['composables/shared/**'], components, three, pixi),
  layer(['src/core/**'], components, composables, framework),
  layer(['src/core/{loop,errors}/**'], components, composables, framework, three, pixi),
)
