<script setup lang="ts">
import {
  OrbitControls,
  ThreeCanvas,
  ThreeCircleGeometry,
  ThreeDirectionalLight,
  ThreeMesh,
  ThreeMeshLambertMaterial,
  ThreePrimitive,
  useAnimations,
  useFog,
  useGLTF,
  useSkybox,
  useXR,
} from 'vue-diorama'
import robot from '../../assets/robot.glb?url'

// Each of these serves the canvas below.
useSkybox('day', { intensity: 0.8 })
useFog({ color: '#cfdcea', near: 6, far: 24 })
const { modes, isPresenting, enter, exit, error: refusal } = useXR({ origin: [0, 0, 3] })

const { model, animations, error } = useGLTF(robot, { castShadow: true })
const { names, current, isPlaying, time, duration, play, pause, seek, onFinished } = useAnimations(model, animations, {
  clip: 'Idle',
})
onFinished(() => play('Idle'))

function scrub(event: Event): void {
  pause()
  seek((event.target as HTMLInputElement).valueAsNumber)
}
</script>

<template>
  <div class="docked">
    <ThreeCanvas shadows tone-mapping="neutral" :camera-position="[2, 1.6, 4.4]" :fov="38">
      <ThreeDirectionalLight :position="[-3, 6, 4]" :intensity="1.5" cast-shadow />
      <ThreePrimitive :object="model" cursor="pointer" @click="play('Wave', { loop: 2 })" />
      <ThreeMesh :rotation-x="-Math.PI / 2" receive-shadow>
        <ThreeCircleGeometry :args="[60]" />
        <ThreeMeshLambertMaterial color="#c9b48c" />
      </ThreeMesh>
      <OrbitControls :target="[0, 1.05, 0]" :max-polar-angle="1.55" :max-distance="15" />
    </ThreeCanvas>

    <div class="panel">
      <div class="row">
        <button v-for="name in names" :key="name" :aria-pressed="name === current" @click="play(name)">
          {{ name }}
        </button>
        <button :aria-pressed="!isPlaying" @click="isPlaying ? pause() : play()">Pause</button>
        <button v-if="modes.includes('vr')" @click="isPresenting ? exit() : enter('vr')">
          {{ isPresenting ? 'Leave VR' : 'Meet it in VR' }}
        </button>
      </div>
      <label>Time <input :value="time" type="range" :max="duration" step="0.01" @input="scrub" /></label>
      <p>{{ (error ?? refusal)?.message ?? 'Click the robot, and it waves back.' }}</p>
    </div>
  </div>
</template>
