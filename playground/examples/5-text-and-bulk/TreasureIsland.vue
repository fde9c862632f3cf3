<script setup lang="ts">
import { MathUtils } from 'three'
import { SimplexNoise } from 'three/addons/math/SimplexNoise.js'
import { computed, ref } from 'vue'
import {
  Billboard,
  BitmapText3D,
  Fog,
  Instances,
  OrbitControls,
  SpriteSheet,
  Terrain,
  ThreeCanvas,
  ThreeCircleGeometry,
  ThreeConeGeometry,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshLambertMaterial,
  ThreeSprite,
  ThreeSpriteMaterial,
  WideLine,
} from 'vue-diorama'
import coin from '../../assets/coin.png'
import font from '../../assets/font.json?url'

const { seededRandom } = MathUtils
seededRandom(7)
const noise = new SimplexNoise({ random: () => seededRandom() })
const peak = ref(2)
const spinning = ref(true)
const colors = ['#2a7fa0', '#e6d8a8', '#78b254', '#4d9448', '#3f7a48', '#7b7a66', '#94908a', '#ffffff']
const places = [
  { name: 'Landing', x: -1.2, z: 3.1 },
  { name: 'Summit', x: -0.35, z: 0.15 },
  { name: 'Lookout', x: 2.6, z: 0.9 },
]

function ground(x: number, z: number): number {
  const rough = [1, 2, 4, 8].reduce((sum, octave) => sum + noise.noise(x * octave * 0.3, z * octave * 0.3) / octave, 0)
  return (Math.exp(-(x * x + z * z) / 7) * (1 + rough * 0.28) - 0.12) * peak.value
}

const trail = computed(() =>
  Array.from({ length: 121 }, (_, step) => {
    const [from, to] = step < 60 ? [places[0]!, places[1]!] : [places[1]!, places[2]!]
    const share = step < 60 ? step / 60 : step / 60 - 1
    const [x, z] = [
      from.x + (to.x - from.x) * share + Math.sin(share * Math.PI * 3) * 0.3,
      from.z + (to.z - from.z) * share,
    ]
    return [x, ground(x, z) + 0.06, z]
  }),
)
const spots = Array.from({ length: 1500 }, () => [seededRandom() * 8 - 4, seededRandom() * 8 - 4] as const)
const trees = computed(() =>
  spots
    .map(([x, z]) => ({ position: [x, ground(x, z) + 0.1, z] }))
    .filter(({ position: [x, y, z] }) => y! > 0.25 && y! < peak.value * 0.45 && noise.noise(x!, z!) > 0),
)
</script>

<template>
  <ThreeCanvas clear-color="#a9d3ec" :camera-position="[1, 3.6, 8]">
    <Fog color="#a9d3ec" :near="10" :far="26" />
    <ThreeHemisphereLight :args="['white', '#456', 1.2]" />
    <ThreeDirectionalLight :position="[-5, 5, 3]" :intensity="2" />
    <Terrain :heights="ground" :width="11" :segments="110" :colors />
    <ThreeMesh :rotation-x="-Math.PI / 2"
      ><ThreeCircleGeometry :args="[40]" /><ThreeMeshLambertMaterial color="#2a8fb8"
    /></ThreeMesh>
    <Instances :items="trees"
      ><ThreeConeGeometry :args="[0.08, 0.28, 6]" /><ThreeMeshLambertMaterial color="#24603a"
    /></Instances>
    <WideLine :points="trail" color="#e63946" :width="4" dashed :dash-size="0.12" :gap-size="0.07" />

    <Billboard v-for="{ name, x, z } in places" :key="name" :position="[x, ground(x, z) + 0.35, z]">
      <BitmapText3D :font :text="name" :size="0.26" :position-y="0.38" :depth-test="false" color="#10243a" />
      <ThreeSprite :scale="0.4">
        <ThreeSpriteMaterial
          ><SpriteSheet :src="coin" :columns="4" :rows="3" animation :paused="!spinning"
        /></ThreeSpriteMaterial>
      </ThreeSprite>
    </Billboard>
    <OrbitControls :max-polar-angle="1.5" />

    <div class="panel">
      <label>Peak <input v-model.number="peak" type="range" min="0.8" max="3" step="0.05" /></label>
      <label>Spin the coins <input v-model="spinning" type="checkbox" /></label>
    </div>
  </ThreeCanvas>
</template>
