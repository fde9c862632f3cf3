import fc from 'fast-check'
import { reactive } from 'vue'

export const SOURCES = ['a', 'b', 'c']
const KINDS = ['group', 'shape', 'asset', 'keepAlive', 'suspense']
const HOLDERS = ['group', 'keepAlive', 'suspense']

const flatten = nodes => nodes.flatMap(node => [node, ...flatten(node.children)])
const pick = (items, index) => items[index % items.length]
const ofKind = (plan, kinds) => flatten(plan.children).filter(node => kinds.includes(node.kind))
const holders = plan => [plan, ...ofKind(plan, HOLDERS)]

/** What a template is to show: a tree of plain nodes, and the state of its canvas. */
export const createPlan = () => reactive({ children: [], count: 0, width: 32, isActive: true })

/**
 * Each takes the plan and two numbers, which choose among whatever there is, so any sequence is valid and can shrink.
 */
const CHANGES = {
  mount(plan, a, b) {
    const { children } = pick(holders(plan).reverse(), a)
    children.splice(a % (children.length + 1), 0, {
      id: `n${plan.count++}`,
      kind: pick(KINDS, b),
      source: pick(SOURCES, b),
      isActive: true,
      children: [],
    })
  },
  unmount(plan, a, b) {
    const { children } = pick(holders(plan), a)
    children.splice(b % children.length, 1)
  },
  reorder(plan, a, b) {
    const children = pick(
      holders(plan).filter(holder => holder.children.length > 1),
      a,
    )?.children
    children?.push(...children.splice(b % (children.length - 1), 1))
  },
  source(plan, a, b) {
    const node = pick(ofKind(plan, ['shape', 'asset', 'suspense']), a)
    if (node)
      node.source = pick(
        SOURCES.filter(source => source !== node.source),
        b,
      )
  },
  keepAlive(plan, a) {
    const node = pick(ofKind(plan, ['keepAlive']), a)
    if (node) node.isActive = !node.isActive
  },
  resize(plan, a) {
    plan.width = pick([0, 17, 32, 48], a)
  },
  keepCanvasAlive(plan, a) {
    plan.isActive = !plan.isActive || a % 2 === 0
  },
  answer(_, a, b, network) {
    network.answer(a)
  },
}

const WEIGHTS = { mount: 8, unmount: 1, reorder: 3, source: 3, keepAlive: 3, resize: 1, keepCanvasAlive: 1, answer: 3 }
const change = fc.tuple(
  fc.oneof(...Object.entries(WEIGHTS).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight }))),
  fc.nat(59),
  fc.nat(59),
)

/** A list of steps. The changes of one step happen in one tick. */
export const sequences = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { maxLength: 30, size: 'max' })

export function applyStep(plan, step, network) {
  for (const [name, a, b] of step) CHANGES[name](plan, a, b, network)
}
