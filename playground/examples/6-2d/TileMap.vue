<script setup lang="ts">
import { BufferImageSource, Container, type Graphics, Rectangle, Sprite, Texture } from 'pixi.js'
import { computed, reactive } from 'vue'
import {
  PixiAnimatedSprite,
  PixiCanvas,
  PixiContainer,
  PixiGraphics,
  PixiPrimitive,
  PixiSprite,
  PixiViewport,
  type Point2D,
  usePixi,
  usePixiAsset,
  usePixiCamera,
  useRenderLoop,
} from 'vue-diorama/pixi'
import atlas from '../../assets/tiles.png?url'

const SIDE = 200
const MINIMAP = 150
const COLORS = [0x2b6cb8, 0x3f95d8, 0xebd79b, 0x6abe5a, 0x6abe5a, 0x2f8a4a, 0x8d939c]
const world = { x: 0, y: 0, width: SIDE, height: SIDE }

const kinds = Array.from({ length: SIDE * SIDE }, (_, i) => {
  const [x, y] = [i % SIDE, Math.floor(i / SIDE)]
  const hills =
    Math.sin(x / 17 + 2 * Math.sin(y / 23)) * Math.cos(y / 13 + Math.sin(x / 11)) +
    0.4 * Math.sin(x / 3.7 + y / 9) * Math.sin(y / 4.1)
  const height = 0.55 + 0.5 * hills - (Math.hypot(x - SIDE / 2, y - SIDE / 2) / 95) ** 3
  const chance = Math.abs(Math.sin(i * 12.99) * 43758.55) % 1
  return height < 0.1
    ? 0
    : height < 0.25
      ? 1
      : height < 0.35
        ? 2
        : height > 1.05
          ? 6
          : chance < (height - 0.5) * 1.5
            ? 5
            : chance > 0.9
              ? 4
              : 3
})

const { texture } = usePixiAsset(atlas, { scaleMode: 'nearest' })
const cells = computed(
  () =>
    texture.value &&
    Array.from(
      { length: 11 },
      (_, i) => new Texture({ source: texture.value!.source, frame: new Rectangle(i * 18 + 1, 1, 16, 16) }),
    ),
)
const walk = computed(() => cells.value?.slice(7))
// 40,000 tiles are plain sprites, not components. The viewport draws only those in view.
const map = computed(
  () =>
    cells.value &&
    new Container({
      children: kinds.map(
        (kind, i) =>
          new Sprite({ texture: cells.value![kind], x: i % SIDE, y: Math.floor(i / SIDE), width: 1, height: 1 }),
      ),
    }),
)
const resource = Uint8Array.from(
  kinds.flatMap(kind => [COLORS[kind]! >> 16, (COLORS[kind]! >> 8) & 255, COLORS[kind]! & 255, 255]),
)
const overview = new Texture({
  source: new BufferImageSource({ resource, width: SIDE, height: SIDE, format: 'rgba8unorm' }),
})

const { size } = usePixi()
const hero = reactive({ x: 96, y: 106 })
const goal = { ...hero }
const camera = usePixiCamera({
  position: { ...hero },
  projection: { x: 32, y: 32 },
  bounds: world,
  minZoom: 0.4,
  maxZoom: 4,
})
const minimap = usePixiCamera()
minimap.fit(world)

const {
  pause,
  resume,
  isActive: isWalking,
} = useRenderLoop(
  ({ delta }) => {
    const share = Math.min(1, (9 * delta) / (Math.hypot(goal.x - hero.x, goal.y - hero.y) || 1e-9))
    const next = { x: hero.x + (goal.x - hero.x) * share, y: hero.y + (goal.y - hero.y) * share }
    const isLand = kinds[Math.floor(next.y) * SIDE + Math.floor(next.x)]! > 1
    if (isLand) Object.assign(hero, next)
    if (share === 1 || !isLand) pause()
  },
  { immediate: false },
)

function walkTo(point: Point2D): void {
  Object.assign(goal, point)
  camera.follow(hero, { smoothing: 0.25, deadZone: 2 })
  resume()
}

function drawView(graphics: Graphics): void {
  const { x, y, width, height } = camera.viewport.value
  graphics.rect(x, y, width, height).stroke({ color: 'white', width: 2 }).circle(hero.x, hero.y, 3.5).fill('#e2483d')
}
const drawBorder = (graphics: Graphics): Graphics =>
  graphics.roundRect(-4, -4, MINIMAP + 8, MINIMAP + 8, 6).fill('#171a21')
</script>

<template>
  <PixiCanvas clear-color="#2b6cb8" :renderer-options="{ antialias: false }">
    <PixiViewport :camera @pointertap="walkTo(camera.toWorldCoords($event.global))">
      <PixiPrimitive :object="map" dispose />
      <PixiAnimatedSprite
        :textures="walk"
        :position="hero"
        :anchor="[0.5, 0.9]"
        :scale="1.5 / 16"
        :animation-speed="0.18"
        :playing="isWalking"
      />
    </PixiViewport>

    <PixiContainer :x="size.width - MINIMAP - 20" :y="20">
      <PixiGraphics :draw="drawBorder" />
      <PixiViewport
        :camera="minimap"
        :width="MINIMAP"
        :height="MINIMAP"
        :drag="false"
        :pinch="false"
        :wheel="false"
        cursor="pointer"
        @pointertap="walkTo(minimap.toWorldCoords($event.getLocalPosition($event.currentTarget)))"
      >
        <PixiSprite :texture="overview" />
        <PixiGraphics :draw="drawView" />
      </PixiViewport>
    </PixiContainer>

    <div class="panel">
      <p>Click the map or the minimap to walk. Drag to look around, and scroll or pinch to zoom.</p>
    </div>
  </PixiCanvas>
</template>
