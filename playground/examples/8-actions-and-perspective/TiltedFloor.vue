<script setup lang="ts">
import type { FederatedPointerEvent, Graphics } from 'pixi.js'
import { reactive, ref } from 'vue'
import { type ActionRun, followPath, moveBy, moveTo, repeat, sequence, useActions } from 'vue-diorama/actions'
import { type BillboardMode, PixiCamera3D, PixiCanvas, PixiContainer3D, PixiGraphics, usePixi } from 'vue-diorama/pixi'

const { size } = usePixi()
const { run } = useActions()
const pitch = ref(0.45)
const yaw = ref(0.3)
const billboard = ref<BillboardMode>('upright')
const runner = reactive({ x: 0, y: 0 })
const stride = reactive({ y: 0 })
const onRing = (angle: number, radius: number): [number, number] => [Math.sin(angle) * radius, Math.cos(angle) * radius]
const trees = Array.from({ length: 46 }, (_, i) => ({
  at: onRing(i * 2.4, i < 6 ? 40 + i * 26 : 330 + i * 5),
  scale: 0.8 + ((i * 7) % 5) / 10,
}))

let running: ActionRun = run(
  runner,
  repeat(
    followPath(
      Array.from({ length: 8 }, (_, i) => onRing((i * Math.PI) / 4, 265)),
      9,
      { smooth: true, closed: true },
    ),
  ),
)
run(
  stride,
  repeat(sequence(moveBy({ y: -9 }, 0.14, { easing: 'quadOut' }), moveBy({ y: 9 }, 0.14, { easing: 'quadIn' }))),
)

function runTo(event: FederatedPointerEvent): void {
  const goal = event.getLocalPosition(event.currentTarget)
  running.cancel()
  running = run(runner, moveTo(goal, Math.hypot(goal.x - runner.x, goal.y - runner.y) / 260))
}

function drawGround(graphics: Graphics): void {
  for (let y = -6; y < 6; y++)
    for (let x = -6; x < 6; x++) graphics.rect(x * 100, y * 100, 100, 100).fill((x + y) & 1 ? '#6cb35c' : '#78bf66')
  graphics.circle(0, 0, 265).stroke({ color: '#dcc590', width: 56 })
  for (const { at, scale } of trees) graphics.circle(...at, 34 * scale).fill('#00000028')
}
function drawTree(graphics: Graphics): void {
  graphics.rect(-5, -26, 10, 26).fill('#6b4428')
  for (const [i, color] of ['#1f6340', '#27784c', '#329059'].entries())
    graphics.poly([-38 + i * 8, -22 - i * 26, 38 - i * 8, -22 - i * 26, 0, -74 - i * 22]).fill(color)
}
function drawRunner(graphics: Graphics): void {
  graphics
    .roundRect(-10, -16, 8, 16, 3)
    .roundRect(2, -16, 8, 16, 3)
    .fill('#2a3350')
    .roundRect(-14, -44, 28, 32, 9)
    .fill('#f0654f')
  graphics.circle(0, -55, 13).fill('#ffd9b0').circle(-4, -56, 2).circle(4, -56, 2).fill('#222')
}
const drawShadow = (graphics: Graphics): Graphics => graphics.circle(0, 0, 18).fill('#00000040')
</script>

<template>
  <PixiCanvas clear-color="#bfe1f5">
    <PixiCamera3D
      :x="size.width / 2"
      :y="size.height * 0.55"
      :focus="700"
      :position3d="[runner.x * 0.4, 0, -runner.y * 0.4]"
      :euler="[-pitch, yaw, 0]"
      :pivot3d-z="200"
    >
      <PixiContainer3D :euler-x="-Math.PI / 2">
        <PixiGraphics :draw="drawGround" cursor="pointer" @pointertap="runTo" />
        <PixiGraphics :draw="drawShadow" :x="runner.x" :y="runner.y" event-mode="none" />
        <PixiContainer3D depth-sort event-mode="none">
          <PixiContainer3D v-for="({ at, scale }, i) in trees" :key="i" :position="at" :scale :billboard
            ><PixiGraphics :draw="drawTree"
          /></PixiContainer3D>
          <PixiContainer3D :x="runner.x" :y="runner.y" :billboard
            ><PixiGraphics :draw="drawRunner" :y="stride.y"
          /></PixiContainer3D>
        </PixiContainer3D>
      </PixiContainer3D>
    </PixiCamera3D>

    <div class="panel">
      <p>Click the ground to send the runner there.</p>
      <label>Pitch <input v-model.number="pitch" type="range" min="0.1" max="1.3" step="0.01" /></label>
      <label>Yaw <input v-model.number="yaw" type="range" min="-3.14" max="3.14" step="0.01" /></label>
      <label
        >Billboard
        <select v-model="billboard">
          <option>upright</option>
          <option>facing</option>
        </select></label
      >
    </div>
  </PixiCanvas>
</template>
