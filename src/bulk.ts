// Text
export { default as BitmapText3D } from '../components/three/text/BitmapText3D.vue'
export { useBMFont, type UseBMFontOptions, type UseBMFontReturn } from '../composables/three/text/useBMFont'
export type { BMFont } from './core/text/BMFont'
export type { TextMeasures } from './core/text/TextMesh'

// Things by the thousand
export { default as Billboard } from '../components/three/bulk/Billboard.vue'
export { default as Instances } from '../components/three/bulk/Instances.vue'
export { default as Particles } from '../components/three/bulk/Particles.vue'
export { default as SpriteSheet } from '../components/three/bulk/SpriteSheet.vue'
export { default as Terrain } from '../components/three/bulk/Terrain.vue'
export { default as WideLine } from '../components/three/bulk/WideLine.vue'
export type { InstanceEvent } from '../composables/three/bulk/useInstances'
export { useSpriteSheet, type UseSpriteSheetOptions, type UseSpriteSheetReturn } from '../composables/three/bulk/useSpriteSheet'
export type { InstanceItem } from './core/bulk/instances/InstanceItem'
export type { ParticleOptions } from './core/bulk/particles/ParticleOptions'
export type { SheetFrame } from './core/bulk/sprites/SheetFrame'
