<script setup lang="ts">
const { isLoading } = useLoadingProgress()
</script>

<template>
  <main>
    <h1>No canvas here</h1>
    <Stats />
    <p>{{ useObject() }}</p>
    <p v-if="isLoading">Loading</p>
  </main>
</template>
