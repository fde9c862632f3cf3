import type { SceneGraphNode, SceneObject, TestStage } from './TestStage'

/** Adding 0 turns -0 into 0, which a snapshot would tell apart. */
const round = (value: number): number => Number(value.toFixed(4)) + 0

function unlessAll(fallback: number, values: number[] = []): number[] | undefined {
  const rounded = values.map(round)
  return rounded.every(value => value === fallback) ? undefined : rounded
}

/** An object and all below it as plain data. */
export function toGraph(object: SceneObject, stage: TestStage): SceneGraphNode {
  const described = stage.describe(object)
  const node: SceneGraphNode = {
    ...described,
    name: described.name || undefined,
    visible: described.visible ? undefined : false,
    position: unlessAll(0, described.position),
    rotation: unlessAll(0, described.rotation),
    scale: unlessAll(1, described.scale),
    children: object.children.length ? object.children.map(child => toGraph(child, stage)) : undefined,
  }
  return Object.fromEntries(Object.entries(node).filter(([, value]) => value !== undefined)) as SceneGraphNode
}
