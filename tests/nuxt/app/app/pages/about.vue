<template>
  <main><h1>Nor on this page</h1></main>
</template>
