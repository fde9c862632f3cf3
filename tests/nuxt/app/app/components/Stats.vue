<template>
  <p>The app's own Stats</p>
</template>
