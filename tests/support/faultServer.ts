export function faultServer() {
  return { name: 'fault-server' }
}
