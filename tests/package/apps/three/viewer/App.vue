<script setup lang="ts">
import { Viewer } from 'vue-diorama'
</script>

<template>
  <Viewer src="model.glb" alt="A model" />
</template>
