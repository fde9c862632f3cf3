<template>
  <p>{{ $route.params.item }}</p>
</template>
