// The `vapor` project puts this in place of mountTemplate.ts, so that the same tests run inside a Vapor component.
import { compile } from '@vue/compiler-vapor/dist/compiler-vapor.esm-browser.js'
import * as Vue from 'vue'

/** Turns the module that Vue's compiler writes into a function. */
function toRenderFunction(template) {
  const { code } = compile(template, { prefixIdentifiers: true })
  const body = code
    .replace(/^import (\{.*\}) from 'vue';/m, (_, names) => `const ${names.replaceAll(' as ', ': ')} = Vue`)
    .replace('export function render', 'return function render')
  return new Function('Vue', body)(Vue)
}

/** Makes a Vapor component of a template, which sees `state` and what `setup` returns. */
export function vaporComponent(template, setup = () => {}, state = {}) {
  const render = toRenderFunction(template)
  return Vue.defineVaporComponent({
    setup() {
      const returned = Vue.proxyRefs({ ...setup() })
      const holderOf = name => (name in returned ? returned : state)
      return render(
        new Proxy(
          {},
          {
            get: (_, name) => holderOf(name)[name],
            set: (_, name, value) => Reflect.set(holderOf(name), name, value),
          },
        ),
      )
    },
  })
}

/** Mounts a template as a Vapor component, in a new element inside `box`. */
export function mountTemplate(template, { box, state, setup, components, config }) {
  let instance
  // A Vapor template has no `$refs`, which the tests' templates use.
  const refs = new Proxy({}, { get: (_, name) => instance.refs[name] })
  function setupWithRefs() {
    instance = Vue.currentInstance
    return { $refs: refs, ...setup() }
  }
  const app = Vue.createVaporApp(vaporComponent(template, setupWithRefs, state)).use(Vue.vaporInteropPlugin)
  Object.assign(app.config, config)
  for (const name in components) app.component(name, components[name])
  app.mount(box.appendChild(document.createElement('div')))
  return { refs, unmount: () => app.unmount() }
}
