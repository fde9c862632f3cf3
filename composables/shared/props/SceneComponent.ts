import type { ComponentPublicInstance, PublicProps, VNode } from 'vue'

/** A scene component with these props, whose template ref has `object`. */
export interface SceneComponent<Props, T> {
  new (): Omit<ComponentPublicInstance, '$props' | '$slots'> & {
    $props: Props & PublicProps
    $slots: { default?: () => VNode[] }
    /** The engine object. It is another after a change of `args`. */
    readonly object: T
  }
}
