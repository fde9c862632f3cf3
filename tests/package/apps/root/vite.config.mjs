import vue from '@vitejs/plugin-vue'

const listModules = {
  name: 'list-modules',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap(chunk => Object.entries(chunk.modules ?? {}))
    this.emitFile({
      type: 'asset',
      fileName: 'modules.json',
      source: JSON.stringify(modules.filter(([, module]) => module.renderedLength).map(([id]) => id)),
    })
  },
}

export default ({ mode }) => ({
  base: '/app/',
  publicDir: '../public',
  // A build in this mode keeps Vue's warnings.
  define: mode === 'development' ? { 'process.env.NODE_ENV': '"development"' } : {},
  plugins: [vue(), listModules],
  build: {
    reportCompressedSize: false,
    rolldownOptions: mode === 'lazy-barrel' ? { experimental: { lazyBarrel: true } } : {},
  },
})
