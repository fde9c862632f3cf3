import globals from 'globals'
import * as three from 'three'
import typescriptEslint from 'typescript-eslint'
import * as vue from 'vue'
import { compileTemplate, parse } from 'vue/compiler-sfc'

const SCRIPT = '<script setup lang="ts">'

function analyseScript(code) {
  const { globalScope } = typescriptEslint.parser.parseForESLint(code, {
    sourceType: 'module',
    range: true,
  }).scopeManager
  return {
    declared: globalScope.childScopes[0].variables.map(({ name }) => name),
    free: globalScope.through
      .map(({ identifier }) => identifier.name)
      .filter(name => !(name in globals.browser || name in globals.builtin)),
  }
}

function findTemplateNames(source) {
  const { code } = compileTemplate({ source, id: 'snippet', filename: 'snippet.vue' })
  return [...code.matchAll(/(?:_ctx\.|_resolveComponent\(")(\w+)/g)].map(([, name]) => name)
}

function declare(name, entries) {
  for (const { specifier, exports } of entries) {
    const kind = exports.find(item => item.name === name)?.kind
    if (kind) return `import ${kind === 'type' ? 'type ' : ''}{ ${name} } from '${specifier}';`
  }
  if (/^define(Props|Emits|Slots|Expose|Model|Options)$|^withDefaults$/.test(name)) return ''
  if (name in vue) return `import { ${name} } from 'vue';`
  if (name in three) return `import { ${name} } from 'three';`
  // A component, a class or a composable that nobody exports is a mistake, and stays undeclared.
  return /^(use)?[A-Z]/.test(name) ? '' : `let ${name}: any = 0 as any;`
}

/**
 * Makes a file of a snippet, with its lines where they were. One that imports from the library must be whole. Any other
 * is an excerpt: it gets its imports, and its other free names stand for the reader's own values.
 */
export function completeSnippet({ code, extension }, entries) {
  if (/from 'vue-diorama/.test(code)) return code
  const preamble = (script, templateNames = []) => {
    const { declared, free } = analyseScript(script)
    return [...new Set([...free, ...templateNames])]
      .filter(name => !declared.includes(name))
      .map(name => declare(name, entries))
      .join('')
  }
  if (extension === 'ts') return preamble(code) + code
  const withTemplate = /^<(script|template>)/m.test(code) ? code : `<template>${code}</template>`
  const whole = withTemplate.includes('<script setup') ? withTemplate : `${SCRIPT};</script>${withTemplate}`
  const { scriptSetup, template } = parse(whole).descriptor
  return whole.replace(
    /<script setup.*?>/,
    () => SCRIPT + preamble(scriptSetup.content, findTemplateNames(template?.content ?? '')),
  )
}
