<script setup lang="ts">
const isHydrated = ref(false)
onNuxtReady(() => {
  isHydrated.value = true
})
useHead({ link: [{ rel: 'icon', href: 'data:,' }] })
</script>

<template>
  <nav :data-hydrated="isHydrated">
    <NuxtLink to="/">Home</NuxtLink>
    <NuxtLink to="/about">About</NuxtLink>
    <NuxtLink to="/scene">Scene</NuxtLink>
    <NuxtLink to="/shop/cube">Shop</NuxtLink>
  </nav>
  <NuxtPage />
</template>

<style>
body {
  margin: 8px;
  background: #111;
  color: #eee;
  font: 14px sans-serif;
}
a {
  margin-right: 8px;
  color: inherit;
}
main {
  display: flex;
  gap: 8px;
  margin-top: 8px;
}
.page-enter-active,
.page-leave-active {
  transition: opacity 0.2s;
}
.page-enter-from,
.page-leave-to {
  opacity: 0;
}
</style>
