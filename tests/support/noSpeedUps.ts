// With DIORAMA_SPEED_UPS=off this replaces composables/shared/props/speedUps.ts, as if every feature check there had
// failed.
export function skipRenders() {}
export const isShownWith = () => false
