import { describe } from 'vitest'
import { testNuxtApp } from './testNuxtApp'

// CI has time for the oldest and the newest Nuxt. `npm run test:slow -- --all` adds this one.
describe.runIf(process.env.DIORAMA_EVERY_NUXT)('Nuxt 4.0', () => testNuxtApp('4.0'))
