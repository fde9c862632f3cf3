import { defineConfig } from 'vitepress'
import { sourceAlias } from '../../scripts/sourceAlias.mjs'

const section = (text, pages) => ({ text, items: Object.entries(pages).map(([link, title]) => ({ text: title, link: `/${link}` })) })

export default defineConfig({
  title: 'vue-diorama',
  description: 'three.js and PixiJS scenes as ordinary Vue components',
  vite: { resolve: { alias: sourceAlias } },
  themeConfig: {
    search: { provider: 'local' },
    sidebar: [
      section('Start', { '': 'First scene', 'canvas': 'The canvas', 'scene-components': 'Scene components', 'loop': 'The loop and render modes' }),
      section('Models', { viewer: 'Viewer', models: 'Models and textures', formats: 'Formats and limits', animation: 'Animation', skybox: 'Skybox and fog' }),
      section('Interaction', { 'interaction': 'Pointer and keyboard', 'selection': 'Selection and dragging', 'dom': 'DOM in the scene', 'picking-speed': 'Picking speed' }),
      section('Effects and bulk', { effects: 'Effects', shaders: 'Shaders', text: 'Bitmap text', bulk: 'Things by the thousand' }),
      section('2D', { '2d': 'The Pixi canvas', '2d-camera': 'Camera and viewport', '2d-with-3d': '2D with 3D', 'perspective': 'Perspective', 'actions': 'Actions' }),
      section('More', { scenes: 'Scenes, views and helpers', debugging: 'Debug tools', xr: 'WebXR', webgpu: 'WebGPU' }),
      section('In depth', { ownership: 'Ownership and disposal', errors: 'Errors', testing: 'Testing your components', architecture: 'Architecture', benchmarks: 'Benchmarks' }),
    ],
  },
})
