<script setup lang="ts">
import { computedAsync, useBrowserLocation } from '@vueuse/core'
import { computed, ref } from 'vue'
import { type Example, examples } from './examples'

const HOME = 'ModelViewer'

const location = useBrowserLocation()
const find = (id: string | undefined): Example | undefined => examples.find(example => example.id === id)
const current = computed(() => find(location.value.hash?.slice(1)) ?? find(HOME)!)
const groups = [...new Set(examples.map(({ group }) => group))]
const showsSource = ref(false)
const source = computedAsync(() => (showsSource.value ? current.value.source() : ''), '')
</script>

<template>
  <nav aria-label="Examples">
    <h1>
      <a href="#">vue-<b>diorama</b></a>
    </h1>
    <section v-for="group in groups" :key="group">
      <h2>{{ group }}</h2>
      <a
        v-for="example in examples.filter(other => other.group === group)"
        :key="example.id"
        :href="`#${example.id}`"
        :aria-current="example === current ? 'page' : undefined"
      >
        {{ example.title }}
      </a>
    </section>
    <label><input v-model="showsSource" type="checkbox" /> Show the source</label>
  </nav>
  <main><component :is="current.component" :key="current.id" /></main>
  <pre v-if="showsSource" tabindex="0">{{ source }}</pre>
</template>

<style>
body {
  margin: 0;
  background: #101217;
  color: #e8eaee;
  font:
    14px/1.4 system-ui,
    sans-serif;
  color-scheme: dark;
}
#app {
  display: flex;
  height: 100dvh;
}
nav {
  flex: none;
  width: 190px;
  padding: 16px 12px;
  overflow: auto;
  border-right: 1px solid #ffffff14;
}
nav h1 {
  margin: 0;
  font-size: 18px;
  font-weight: 400;
}
nav h1 b {
  color: #42b883;
}
nav h2 {
  margin: 16px 10px 4px;
  color: #8f97a5;
  font-size: 11px;
  letter-spacing: 0.08em;
  text-transform: uppercase;
}
nav a {
  display: block;
  padding: 4px 10px;
  border-radius: 7px;
  color: inherit;
  text-decoration: none;
}
nav section a:hover {
  background: #ffffff10;
}
nav section a[aria-current] {
  background: #1f4636;
}
nav label {
  display: block;
  margin: 20px 6px 0;
  color: #aab1bd;
}
main {
  position: relative;
  flex: 1;
  min-width: 0;
  min-height: 0;
}
#app > pre {
  flex: none;
  width: 38%;
  margin: 0;
  padding: 16px;
  overflow: auto;
  border-left: 1px solid #ffffff14;
  font-size: 12px;
}
@media (max-width: 720px) {
  #app {
    flex-direction: column;
  }
  nav,
  #app > pre {
    width: auto;
    max-height: 22dvh;
  }
}
</style>
