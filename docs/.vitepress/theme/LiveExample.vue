<script setup>
import { withBase } from 'vitepress'

defineProps({ id: { type: String, required: true } })
</script>

<template>
  <div class="live-example">
    <!-- A frame keeps the page's styles and keys from the example, and its engines from the server. -->
    <iframe
      :src="withBase(`/live/example.html?id=${id}`)"
      :title="`The ${id} example, running`"
      loading="lazy"
      allow="fullscreen; xr-spatial-tracking"
    />
    <div class="source">
      <header>
        <span>{{ id }}.vue</span>
        <a :href="withBase(`/live/example.html?id=${id}`)" target="_blank">Full window</a>
        <a :href="withBase(`/editor.html?id=${id}`)">Edit</a>
      </header>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.live-example {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  margin: 20px 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
}
iframe {
  width: 100%;
  height: 440px;
  border: 0;
  background: #101217;
  color-scheme: normal;
}
.source {
  display: flex;
  flex-direction: column;
  max-height: 520px;
  background: var(--vp-code-block-bg);
}
header {
  display: flex;
  gap: 16px;
  padding: 8px 20px;
  border-bottom: 1px solid var(--vp-c-divider);
  font-size: 13px;
}
header span {
  margin-right: auto;
  color: var(--vp-c-text-2);
}
header a {
  text-decoration: none;
}
.source :deep(div[class*='language-']) {
  display: flex;
  flex: 1;
  min-height: 0;
  margin: 0;
  border-radius: 0;
  --vp-code-font-size: 12.5px;
}
.source :deep(div[class*='language-'] pre) {
  flex: 1;
  overflow: auto;
}
.source :deep(div[class*='language-'] code) {
  width: auto;
  padding: 0 20px;
  white-space: pre-wrap;
}

@media (min-width: 1280px) {
  .example-page .live-example {
    grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
  }
  .example-page iframe,
  .example-page .source {
    height: max(440px, 100vh - 220px);
    max-height: none;
  }
}
</style>
