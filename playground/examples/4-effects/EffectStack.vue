<script setup lang="ts">
import { reactive, ref } from 'vue'
import {
  AmbientOcclusionEffect,
  BloomEffect,
  DepthOfFieldEffect,
  DotScreenEffect,
  GlitchEffect,
  Instances,
  KaleidoEffect,
  OrbitControls,
  OutlineEffect,
  QuickComposer,
  RGBShiftEffect,
  ShaderEffect,
  ThreeBoxGeometry,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeSphereGeometry,
  ThreeTorusKnotGeometry,
  useObject,
  VignetteEffect,
} from 'vue-diorama'

const on = reactive({
  occlusion: false,
  focus: false,
  bloom: true,
  outline: true,
  shift: false,
  dots: false,
  kaleido: false,
  ripple: false,
  glitch: false,
  vignette: true,
})
const strength = ref(0.2)
const selected = ref('ball')
const subject = useObject(selected)
const ripple = `
  uniform sampler2D tDiffuse;
  uniform float amount, time;
  varying vec2 vUv;
  void main() { gl_FragColor = texture2D(tDiffuse, vUv + sin(vUv.yx * 30.0 + time * 2.0) * amount); }`
const tiles = Array.from({ length: 225 }, (_, i) => {
  const [x, z] = [(i % 15) - 7, Math.floor(i / 15) - 7]
  const height = Math.max(Math.hypot(x, z) - 2.5, 0) * (0.22 + 0.16 * Math.sin(x * 2.1 + z * 3.7))
  return {
    position: [x, height - 2.2 - Math.max(z, 0) * 0.25, z],
    scale: [0.94, 2, 0.94],
    color: `hsl(${225 + height * 30}, 35%, 48%)`,
  }
})
</script>

<template>
  <div class="docked">
    <ThreeCanvas clear-color="#0d1020" tone-mapping="neutral" :camera-position="[2.5, 2.4, 6.5]">
      <ThreeHemisphereLight :args="['#bcd', '#113', 0.9]" />
      <ThreeDirectionalLight :position="[3, 6, 2]" :intensity="1.4" />
      <Instances :items="tiles"><ThreeBoxGeometry /><ThreeMeshStandardMaterial /></Instances>
      <ThreeMesh name="knot" :position-y="0.4" cursor="pointer" @click="selected = 'knot'">
        <ThreeTorusKnotGeometry :args="[0.8, 0.07, 160, 12]" />
        <ThreeMeshStandardMaterial color="black" emissive="#ff5fa8" :emissive-intensity="4" />
      </ThreeMesh>
      <ThreeMesh name="ball" :position="[2.1, -0.6, 0.8]" cursor="pointer" @click="selected = 'ball'">
        <ThreeSphereGeometry :args="[0.6, 48, 24]" />
        <ThreeMeshStandardMaterial color="#42b883" :roughness="0.4" />
      </ThreeMesh>
      <OrbitControls />

      <QuickComposer hdr>
        <AmbientOcclusionEffect v-if="on.occlusion" :radius="0.8" />
        <DepthOfFieldEffect v-if="on.focus" :target="subject" />
        <BloomEffect v-if="on.bloom" :strength :threshold="1" />
        <OutlineEffect v-if="on.outline" :objects="selected" color="#ffd166" />
        <RGBShiftEffect v-if="on.shift" />
        <DotScreenEffect v-if="on.dots" />
        <KaleidoEffect v-if="on.kaleido" />
        <ShaderEffect v-if="on.ripple" :fragment-shader="ripple" :uniforms="{ amount: 0.006 }" />
        <GlitchEffect v-if="on.glitch" />
        <VignetteEffect v-if="on.vignette" :offset="1.3" />
      </QuickComposer>
    </ThreeCanvas>

    <div class="panel">
      <div class="row">
        <button v-for="(isOn, name) in on" :key="name" :aria-pressed="isOn" @click="on[name] = !isOn">
          {{ name }}
        </button>
      </div>
      <label>Bloom <input v-model.number="strength" type="range" max="1.5" step="0.01" /></label>
      <p>Click the knot or the ball: outline and focus follow.</p>
    </div>
  </div>
</template>
