import type { InjectionKey, Ref } from 'vue'

/** True inside a scene that is not the active one. */
export const isSuspendedKey: InjectionKey<Readonly<Ref<boolean>>> = /* @__PURE__ */ Symbol('isResting')
