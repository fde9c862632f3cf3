export * from './shared'
export { Diorama, type DioramaComponents, type DioramaOptions } from './Diorama'

// The canvas
export { default as ThreeCanvas } from '../components/three/ThreeCanvas.vue'
export type { UseThreeReturn } from '../composables/three/StageContext'
export type { ThreeCanvasProps, ThreeState } from '../composables/three/ThreeCanvasProps'
export { useThree } from '../composables/three/useThree'
export type { ShadowType, ToneMappingName } from './core/stage/RendererSettings'
export type { ScreenPoint } from './core/stage/screenSpace'
export type { RendererFactory, RendererOptions } from './core/stage/Surface'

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
export type { ModelNode, UseGLTFOptions, UseModelLoaderOptions, UseModelReturn } from '../composables/three/useModel'
export type { ModelLoadEvent } from '../composables/three/useModelEvents'
export { useModelLoader } from '../composables/three/useModelLoader'
export { useTexture, type UseTextureOptions, type UseTextureReturn } from '../composables/three/useTexture'
export type { ViewerLabels, ViewerProps } from '../composables/three/ViewerProps'
export type { ModelSource } from './core/assets/AssetSource'
export { filesFromDrop } from './core/assets/filesFromDrop'
export type { ModelFormat } from './core/assets/LoadOptions'
export type { ClipChoice, ClipLoop } from './core/models/ClipPlayer'

// Scenes, views and guides
export { default as DefaultLights } from '../components/three/scenes/DefaultLights.vue'
export { default as SceneHelpers } from '../components/three/scenes/SceneHelpers.vue'
export { ThreeScene } from '../components/three/scenes/ThreeScene'
export { default as View } from '../components/three/scenes/View.vue'
export { useObject } from '../composables/three/scenes/useObject'

// Debug tools
export { default as DebugPanel } from '../components/three/debug/DebugPanel.vue'
export { default as Stats } from '../components/three/debug/Stats.vue'
export type { GuiControl, GuiControls } from '../composables/three/debug/addControls'
export { useGui, type UseGuiOptions, type UseGuiReturn } from '../composables/three/debug/useGui'
export { useStats, type UseStatsReturn } from '../composables/three/debug/useStats'

// WebXR
export { default as XRButton } from '../components/three/xr/XRButton.vue'
export { default as XRController } from '../components/three/xr/XRController.vue'
export { useXR, type UseXROptions, type UseXRReturn } from '../composables/three/xr/useXR'
export type { XRControllerEvent } from '../composables/three/xr/useXRController'
export type { XRMode } from './core/xr/Immersion'

// Interaction, and DOM in the scene
export { default as BoxHelper } from '../components/three/BoxHelper.vue'
export { default as Css3D } from '../components/three/Css3D.vue'
export { default as Html } from '../components/three/Html.vue'
export { default as TransformControls } from '../components/three/TransformControls.vue'
export type { ObjectLike } from '../composables/three/toObject'
export { useBounds, type UseBoundsReturn } from '../composables/three/useBounds'
export { type DragState, useDrag, type UseDragOptions, type UseDragReturn } from '../composables/three/useDrag'
export { type PointerPosition, useRaycaster, type UseRaycasterOptions, type UseRaycasterReturn } from '../composables/three/useRaycaster'
export type { RaycasterEvent } from '../composables/three/useRaycasterHooks'
export type { ThreePointerEvent } from './core/picking/ThreePointerEvent'

export * from './effects'
export * from './bulk'

// Surroundings
export { default as Fog } from '../components/three/Fog.vue'
export { default as Skybox } from '../components/three/Skybox.vue'
export { useFog, type UseFogOptions, type UseFogReturn } from '../composables/three/useFog'
export { type SkyboxSource, useSkybox, type UseSkyboxOptions, type UseSkyboxReturn } from '../composables/three/useSkybox'
export type { SkyPreset } from './core/sky/presets'
