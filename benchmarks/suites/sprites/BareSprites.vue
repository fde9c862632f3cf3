<script setup>
import { Container, Sprite } from 'pixi.js'
import { PixiCanvas, PixiPrimitive } from 'vue-diorama/pixi'
import { defineBare } from '../../page/defineBare.js'

defineProps({ items: Array, texture: Object, state: Object })

const container = new Container()
const BareSprite = defineBare(({ texture }) => {
  const sprite = container.addChild(new Sprite(texture))
  function remove() {
    if (sprite.parent) container.removeChildren()
    sprite.destroy()
  }
  return { move: ({ x, y }) => sprite.position.set(x, y), remove }
})
</script>

<template>
  <PixiCanvas ref="root" render-mode="manual" clear-color="black" :renderer-options="{ antialias: false }">
    <PixiPrimitive :object="container" />
    <template v-if="state.isShown">
      <BareSprite v-for="item in items" :key="item.id" :x="item.x + state.shift" :y="item.y" :texture="texture" />
    </template>
  </PixiCanvas>
</template>
