import js from '@eslint/js'
import prettier from 'eslint-config-prettier/flat'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'
import internals from './eslint.internals.js'
import { layoutRule } from './scripts/layoutRule.mjs'
import { supportedBrowsers } from './scripts/supportedBrowsers.mjs'

const addonBarrel = {
  regex: '^three/addons$|Addons\\.js$',
  message: 'Import add-ons by file: the barrel fails in Node and pulls in a CDN import.',
}

export default defineConfig(
  { ignores: ['**/dist', 'docs/.vitepress/cache', 'docs/.vitepress/.temp', 'docs/public/live'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node }, parserOptions: { parser: ts.parser } },
    rules: {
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
    rules: { 'diorama/supported-browsers': 'error' },
  },
  {
    files: ['{src,composables,components}/**/*.{ts,vue}'],
    plugins: { diorama: { rules: { layout: layoutRule, 'supported-browsers': supportedBrowsers } } },
    rules: { 'diorama/layout': 'error', 'no-restricted-imports': ['error', { patterns: [addonBarrel] }] },
  },
  internals,
  prettier,
)
