// A module of its own, so that bundlers can split it off although composables import Picking directly.
export { pickingOf } from './Picking'
