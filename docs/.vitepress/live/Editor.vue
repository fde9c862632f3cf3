<script setup>
import { Repl, useStore } from '@vue/repl'
import CodeMirror from '@vue/repl/codemirror-editor'
import { ref, watch } from 'vue'
import { examples } from '../../../playground/examples'
import frameStyle from './frame.css?inline'
import { importMap } from './importMap.mjs'

const find = id => examples.find(example => example.id === id)
const groups = [...new Set(examples.map(({ group }) => group))]
const current = ref(find(new URLSearchParams(location.search).get('id'))?.id ?? 'FirstScene')
const isReady = ref(false)
const previewOptions = { headHTML: `<style>${frameStyle}</style>` }
const editorOptions = { showErrorText: false, autoSaveText: false }
const store = useStore({
  builtinImportMap: ref(importMap),
  // The default is a polyfill from a CDN, for import maps, which browsers now have.
  resourceLinks: ref({ esModuleShims: 'data:text/javascript,' }),
})

async function open() {
  const id = current.value
  const source = await find(id).source()
  if (id !== current.value) return
  await store.setFiles({ 'App.vue': source })
  isReady.value = true
}

watch(current, open, { immediate: true })
</script>

<template>
  <header>
    <label>
      Start from
      <select v-model="current">
        <optgroup v-for="group in groups" :key="group" :label="group">
          <option v-for="{ id, title } in examples.filter(example => example.group === group)" :key="id" :value="id">
            {{ title }}
          </option>
        </optgroup>
      </select>
    </label>
    <button @click="open">Reset</button>
    <span>Changes show as you type, and are not saved.</span>
  </header>
  <Repl
    v-if="isReady"
    :store
    :editor="CodeMirror"
    :preview-options
    :editor-options
    theme="dark"
    :show-compile-output="false"
    :show-import-map="false"
    :show-ts-config="false"
    :clear-console="false"
  />
</template>

<style>
body {
  margin: 0;
  background: #1a1a1a;
  color: #e8eaee;
  font:
    13px/1.4 system-ui,
    sans-serif;
  color-scheme: dark;
}
#app {
  display: flex;
  flex-direction: column;
  height: 100vh;
}
#app > header {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: center;
  padding: 8px 12px;
  border-bottom: 1px solid #383838;
}
#app > header span {
  margin-left: auto;
  color: #aab1bd;
}
#app > header :is(select, button) {
  padding: 4px 10px;
  border: 1px solid #ffffff2b;
  border-radius: 7px;
  background: #262b35;
  color: inherit;
  font: inherit;
}
#app > .vue-repl {
  flex: 1;
  min-height: 0;
}
</style>
