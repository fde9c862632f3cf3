/**
 * Components that show a plan with one engine's parts. Beside each object they put a marker in the DOM, so that Vue
 * itself says what the template shows, and in what order, under any KeepAlive and Suspense.
 */
export function planComponents({ group, shape, asset, load }) {
  const props = ['node', 'parent']
  const marker =
    '<i :data-path="`${parent}/${node.id}`" :data-source="node.kind === \'asset\' ? node.source : undefined" />'
  const useSource = props => load(() => `/held/${props.node.source}`)
  return {
    Children: {
      props,
      template:
        '<component :is="`Plan-${child.kind}`" v-for="child in node.children" :key="child.id" :node="child" :parent />',
    },
    'Plan-group': { props, template: marker + group('<Children :node :parent="`${parent}/${node.id}`" />') },
    'Plan-shape': { props, template: marker + shape },
    'Plan-asset': { props, setup: props => ({ ...useSource(props), then: undefined }), template: marker + asset },
    'Plan-keepAlive': { props, template: '<KeepAlive><Children v-if="node.isActive" :node :parent /></KeepAlive>' },
    'Plan-suspense': {
      props,
      template: `<Suspense>
        <Awaiting :key="node.source" :node :parent />
        <template #fallback><component is="Plan-shape" :node="{ id: node.id, source: 'a' }" :parent /></template>
      </Suspense>`,
    },
    // A branch that waits to be replaced keeps one shape and gains nothing: Vue holds back its hooks until the next
    // resolves.
    Awaiting: {
      props,
      async setup(props) {
        const { source } = props.node
        await useSource(props)
        return { source }
      },
      template:
        '<component is="Plan-shape" :node="{ id: `${node.id}0000`, source }" :parent /><Children v-if="source === node.source" :node :parent />',
    },
  }
}
