import { mount } from '@vue/test-utils'
import { getCurrentInstance } from 'vue'

/**
 * Mounts a template as an ordinary component, in a new element inside `box`. It sees `state` and what `setup` returns.
 */
export function mountTemplate(template, { box, state, setup, components, config }) {
  const wrapper = mount(
    {
      template,
      data: () => state,
      setup: () => {
        // Set here too, because test-utils throws what its own handler gets while mounting.
        getCurrentInstance().appContext.config.errorHandler = config.errorHandler
        return setup()
      },
    },
    { attachTo: box, global: { components, stubs: { transition: false }, config } },
  )
  return { refs: wrapper.vm.$refs, unmount: () => wrapper.unmount() }
}
