export { rebuildGroups } from './internals/renderGroups'
