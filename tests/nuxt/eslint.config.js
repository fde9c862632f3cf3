import project from '../../eslint.config.js'

// Nuxt imports the app's names, and vue-tsc checks them.
export default [...project, { files: ['app/**/*.vue'], rules: { 'no-undef': 'off' } }]
