export * from './threeExports'
export { Diorama, type DioramaComponents } from './Diorama'
