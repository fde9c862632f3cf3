import { type Component, type ComponentOptions, defineComponent, h, Suspense, toHandlerKey, type VNode } from 'vue'

/** The component to mount: the user's own if it can stand alone, else a host that passes props, slots and events on. */
export function createHost(component: Component, canvas: Component | VNode | undefined): Component {
  const { emits = [], setup } = component as ComponentOptions
  const isAsync = setup?.constructor.name === 'AsyncFunction'
  if (!canvas && !isAsync) return component
  const events: string[] = Array.isArray(emits) ? emits : Object.keys(emits)
  return defineComponent({
    name: 'SceneHost',
    inheritAttrs: false,
    emits: events,
    setup(_, { attrs, slots, emit }) {
      const forward =
        (event: string) =>
        (...args: unknown[]) =>
          emit(event, ...args)
      const listeners = Object.fromEntries(events.map(event => [toHandlerKey(event), forward(event)]))
      const renderComponent = (): VNode => h(component, { ...attrs, ...listeners }, slots)
      const renderContent = isAsync ? () => h(Suspense, renderComponent) : renderComponent
      return canvas ? () => h(canvas as Component, null, renderContent) : renderContent
    },
  })
}
