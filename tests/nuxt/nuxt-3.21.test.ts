import { testNuxtApp } from './testNuxtApp'

testNuxtApp('3.21')
