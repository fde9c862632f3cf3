// All that the entry exports but its plugin, which registers the components that are listed here.
export * from './sharedExports'

// The canvas
export { default as ThreeCanvas } from '../components/three/canvas/ThreeCanvas.vue'
export type { UseThreeReturn } from '../composables/three/canvas/StageContext'
export type { ThreeCanvasProps, ThreeState } from '../composables/three/canvas/ThreeCanvasProps'
export { useThree } from '../composables/three/canvas/useThree'
export type { ShadowType, ToneMappingName } from './core/three/canvas/RendererSettings'
export type { ScreenPoint } from './core/three/canvas/screenSpace'
export type { RendererFactory, RendererOptions } from './core/three/canvas/Surface'

// Scene components
export * from '../components/three/objects/cameras'
export { defineThree, type DefineThreeOptions, type ThreeComponent } from '../components/three/objects/defineThree'
export * from '../components/three/objects/geometries'
export * from '../components/three/objects/lights'
export * from '../components/three/objects/materials'
export * from '../components/three/objects/objects'
export { default as OrbitControls } from '../components/three/controls/OrbitControls.vue'
export { ThreePrimitive } from '../components/three/objects/ThreePrimitive'
export type { ColorProp, ThreeProps, Vector3Prop } from '../components/three/objects/ThreeProps'
export { ThreeRectAreaLight } from '../components/three/objects/ThreeRectAreaLight'
export type { OrbitOptions } from '../composables/three/controls/OrbitOptions'

// Assets, models and the Viewer
export { default as Model } from '../components/three/models/Model.vue'
export { default as Viewer } from '../components/three/viewer/Viewer.vue'
export {
  type PlayOptions,
  useAnimations,
  type UseAnimationsOptions,
  type UseAnimationsReturn,
} from '../composables/three/models/useAnimations'
export { useGLTF } from '../composables/three/models/useGLTF'
export { useLoader, type UseLoaderReturn } from '../composables/three/assets/useLoader'
export type {
  ModelNode,
  UseGLTFOptions,
  UseModelLoaderOptions,
  UseModelReturn,
} from '../composables/three/models/useModel'
export type { ModelLoadEvent } from '../composables/three/models/useModelEvents'
export { useModelLoader } from '../composables/three/models/useModelLoader'
export { useTexture, type UseTextureOptions, type UseTextureReturn } from '../composables/three/textures/useTexture'
export type { ViewerLabels, ViewerProps } from '../composables/three/viewer/ViewerProps'
export type { ModelSource } from './core/shared/assets/AssetSource'
export { filesFromDrop } from './core/shared/assets/filesFromDrop'
export type { ModelFormat } from './core/shared/assets/LoadOptions'
export type { ClipChoice, ClipLoop } from './core/three/models/ClipPlayer'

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
export type { XRMode } from './core/three/xr/XRSessionController'

// Interaction, and DOM in the scene
export { default as BoxHelper } from '../components/three/bounds/BoxHelper.vue'
export { default as Css3D } from '../components/three/html/Css3D.vue'
export { default as Html } from '../components/three/html/Html.vue'
export { default as TransformControls } from '../components/three/controls/TransformControls.vue'
export type { ObjectLike } from '../composables/three/objects/toObject'
export { useBounds, type UseBoundsReturn } from '../composables/three/bounds/useBounds'
export { type DragState, useDrag, type UseDragOptions, type UseDragReturn } from '../composables/three/controls/useDrag'
export {
  type PointerPosition,
  useRaycaster,
  type UseRaycasterOptions,
  type UseRaycasterReturn,
} from '../composables/three/raycast/useRaycaster'
export type { RaycasterEvent } from '../composables/three/raycast/useRaycasterHooks'
export type { ThreePointerEvent } from './core/three/events/ThreePointerEvent'

// Effects and shaders
export { default as AmbientOcclusionEffect } from '../components/three/effects/AmbientOcclusionEffect.vue'
export { default as BloomEffect } from '../components/three/effects/BloomEffect.vue'
export { default as DepthOfFieldEffect } from '../components/three/effects/DepthOfFieldEffect.vue'
export { default as DotScreenEffect } from '../components/three/effects/DotScreenEffect.vue'
export { default as FullscreenShader } from '../components/three/shaders/FullscreenShader.vue'
export { default as GlitchEffect } from '../components/three/effects/GlitchEffect.vue'
export { default as KaleidoEffect } from '../components/three/effects/KaleidoEffect.vue'
export { default as OutlineEffect } from '../components/three/effects/OutlineEffect.vue'
export { default as QuickComposer } from '../components/three/effects/QuickComposer.vue'
export { default as RGBShiftEffect } from '../components/three/effects/RGBShiftEffect.vue'
export { default as ShaderEffect } from '../components/three/effects/ShaderEffect.vue'
export { default as VignetteEffect } from '../components/three/effects/VignetteEffect.vue'
export { useComposer, type UseComposerOptions, type UseComposerReturn } from '../composables/three/effects/useComposer'
export type { PassEntry, PassOptions } from './core/three/effects/PassEntry'
export type { ShaderObject } from './core/three/shaders/ScreenShader'

// Text
export { default as BitmapText3D } from '../components/three/text/BitmapText3D.vue'
export { useBMFont, type UseBMFontOptions, type UseBMFontReturn } from '../composables/three/text/useBMFont'
export type { BMFont } from './core/three/text/BMFont'
export type { TextMeasures } from './core/three/text/TextMesh'

// Things by the thousand
export { default as Billboard } from '../components/three/sprites/Billboard.vue'
export { default as Instances } from '../components/three/instances/Instances.vue'
export { default as Particles } from '../components/three/particles/Particles.vue'
export { default as SpriteSheet } from '../components/three/sprites/SpriteSheet.vue'
export { default as Terrain } from '../components/three/terrain/Terrain.vue'
export { default as WideLine } from '../components/three/lines/WideLine.vue'
export type { InstanceEvent } from '../composables/three/instances/useInstances'
export {
  useSpriteSheet,
  type UseSpriteSheetOptions,
  type UseSpriteSheetReturn,
} from '../composables/three/sprites/useSpriteSheet'
export type { InstanceItem } from './core/three/instances/InstanceItem'
export type { ParticleOptions } from './core/three/particles/ParticleOptions'
export type { SheetFrame } from './core/three/sprites/SheetFrame'

// Surroundings
export { default as Fog } from '../components/three/environment/Fog.vue'
export { default as Skybox } from '../components/three/environment/Skybox.vue'
export { useFog, type UseFogOptions, type UseFogReturn } from '../composables/three/environment/useFog'
export {
  type SkyboxSource,
  useSkybox,
  type UseSkyboxOptions,
  type UseSkyboxReturn,
} from '../composables/three/environment/useSkybox'
export type { SkyPreset } from './core/three/environment/presets'
