export * from './shared'

// The canvas
export { default as ThreeCanvas } from '../components/three/ThreeCanvas.vue'
export type { UseThreeReturn } from '../composables/three/StageContext'
export type { ThreeCanvasProps, ThreeState } from '../composables/three/ThreeCanvasProps'
export { useThree } from '../composables/three/useThree'
export type { ShadowType, ToneMappingName } from './core/stage/RendererSettings'
export type { ScreenPoint } from './core/stage/screenSpace'
export type { ContextMode, RendererFactory, RendererOptions } from './core/stage/Surface'

// Scene components
export * from '../components/three/cameras'
export { defineThree, type DefineThreeOptions, type ThreeComponent } from '../components/three/defineThree'
export * from '../components/three/geometries'
export * from '../components/three/lights'
export * from '../components/three/materials'
export * from '../components/three/objects'
export { default as OrbitControls } from '../components/three/OrbitControls.vue'
export { ThreePrimitive } from '../components/three/ThreePrimitive'
export type { ColorProp, ThreeProps, Vector3Prop } from '../components/three/ThreeProps'
export { ThreeRectAreaLight } from '../components/three/ThreeRectAreaLight'
export type { OrbitOptions } from '../composables/three/OrbitOptions'

// Assets, models and the Viewer
export { default as Model } from '../components/three/Model.vue'
export { default as Viewer } from '../components/three/Viewer.vue'
export { type PlayOptions, useAnimations, type UseAnimationsOptions, type UseAnimationsReturn } from '../composables/three/useAnimations'
export { useGLTF } from '../composables/three/useGLTF'
export { useLoader, type UseLoaderReturn } from '../composables/three/useLoader'
export type { UseGLTFOptions, UseModelLoaderOptions, UseModelReturn } from '../composables/three/useModel'
export type { ModelLoadEvent } from '../composables/three/useModelEvents'
export { useModelLoader } from '../composables/three/useModelLoader'
export { useTexture, type UseTextureOptions, type UseTextureReturn } from '../composables/three/useTexture'
export type { ViewerLabels, ViewerProps } from '../composables/three/ViewerProps'
export type { ModelSource } from './core/assets/AssetSource'
export { filesFromDrop } from './core/assets/filesFromDrop'
export type { ModelFormat } from './core/assets/LoadOptions'
export type { ClipChoice, ClipLoop } from './core/models/ClipPlayer'

export * from './effects'
export * from './bulk'

// Surroundings
export { default as Fog } from '../components/three/Fog.vue'
export { default as Skybox } from '../components/three/Skybox.vue'
export { useFog, type UseFogOptions, type UseFogReturn } from '../composables/three/useFog'
export { type SkyboxSource, useSkybox, type UseSkyboxOptions, type UseSkyboxReturn } from '../composables/three/useSkybox'
export type { SkyPreset } from './core/sky/presets'
