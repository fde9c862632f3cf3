import { testNuxtApp } from './testNuxtApp'

testNuxtApp('4.7')
