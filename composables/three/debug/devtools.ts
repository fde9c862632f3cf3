import { type CustomInspectorNode, type CustomInspectorState, setupDevtoolsPlugin } from '@vue/devtools-api'
import type { Mesh, Object3D } from 'three'
import type { App } from 'vue'
import { describeTask, DrawLog } from '../../../src/core/three/debug/DrawLog'
import type { Stage } from '../../../src/core/three/canvas/Stage'

const ID = 'vue-diorama'
/** More children than this would freeze the inspector. */
const MAX_CHILDREN = 200

interface Inspected {
  id: string
  stage: Stage
  log: DrawLog
}
interface Inspector {
  canvases: Set<Inspected>
  refresh: () => void
}

const inspectors = new WeakMap<App, Inspector>()
let canvasCount = 0

const tag = (label: string): NonNullable<CustomInspectorNode['tags']> => [
  { label, textColor: 0xffffff, backgroundColor: 0x35495e },
]
const entries = (record: object): CustomInspectorState[string] =>
  Object.entries(record).map(([key, value]) => ({ key, value, editable: false }))

function toNode(canvas: string, object: Object3D, filter: string): CustomInspectorNode[] {
  const children = object.children.flatMap(child => toNode(canvas, child, filter))
  const isMatch = `${object.name} ${object.type}`.toLowerCase().includes(filter)
  return isMatch || children.length
    ? [
        {
          id: `${canvas}/${object.id}`,
          label: object.name || object.type,
          tags: object.name ? tag(object.type) : [],
          children: children.slice(0, MAX_CHILDREN),
        },
      ]
    : []
}

const scenesOf = ({ scene, scenes }: Stage): Object3D[] => [...new Set([scene, ...scenes.declared])]

function stateOf({ stage, log }: Inspected, objectId: string | undefined): CustomInspectorState {
  const object =
    objectId &&
    (scenesOf(stage)
      .map(scene => scene.getObjectById(Number(objectId)))
      .find(Boolean) as Mesh | undefined)
  if (object) {
    const { type, name, visible, position, rotation, scale, geometry, material } = object
    const materials = [material ?? []].flat().map(each => each.name || each.type)
    return {
      Object: entries({
        type,
        name,
        visible,
        position: position.toArray(),
        rotation: rotation.toArray(),
        scale: scale.toArray(),
        geometry: geometry?.type,
        materials,
      }),
    }
  }
  const { state, tasks, invalidations } = log.explain()
  return {
    'Why is this canvas drawing?': entries({
      state,
      'kept awake by': tasks,
      'latest invalidations': invalidations.map(({ cause, count }) => `${count} × ${cause}`),
    }),
    'Frame tasks': log.tasks.map(task => ({
      key: describeTask(task),
      value: task.isRunnable ? 'active' : task.isActive ? 'resting' : 'paused',
      editable: false,
    })),
    Canvas: entries({
      ...stage.size,
      mode: stage.target.mode,
      surface: stage.surface?.isShared ? 'shared' : 'own',
      camera: stage.camera.name || stage.camera.type,
    }),
  }
}

function createInspector(app: App): Inspector {
  const inspector: Inspector = { canvases: new Set(), refresh() {} }
  setupDevtoolsPlugin({ id: ID, label: 'Diorama', packageName: ID, app: app as never }, api => {
    let timer: ReturnType<typeof setTimeout> | undefined
    api.addInspector({ id: ID, label: 'Diorama', icon: 'view_in_ar', treeFilterPlaceholder: 'Search objects' })
    api.on.getInspectorTree(payload => {
      if (payload.app !== app || payload.inspectorId !== ID) return
      payload.rootNodes = [...inspector.canvases].map(({ id, stage, log }) => ({
        id,
        label: id,
        tags: tag(log.explain().state),
        children: scenesOf(stage).flatMap(scene => toNode(id, scene, (payload.filter ?? '').toLowerCase())),
      }))
    })
    api.on.getInspectorState(payload => {
      const [id, objectId] = payload.nodeId.split('/')
      const canvas = [...inspector.canvases].find(other => other.id === id)
      if (canvas && payload.inspectorId === ID) payload.state = stateOf(canvas, objectId)
    })
    inspector.refresh = () => {
      timer ??= setTimeout(() => {
        timer = undefined
        api.sendInspectorTree(ID)
        api.sendInspectorState(ID)
      }, 500)
    }
  })
  inspectors.set(app, inspector)
  return inspector
}

/** Shows a stage in its app's Vue Devtools. Returns the function that takes it out. */
export function inspect(app: App, stage: Stage): () => void {
  const inspector = inspectors.get(app) ?? createInspector(app)
  const canvas = { id: `Canvas ${++canvasCount}`, stage, log: new DrawLog(stage) }
  const stop = stage.events.on('after-render', () => inspector.refresh())
  inspector.canvases.add(canvas)
  inspector.refresh()
  return () => {
    stop()
    canvas.log.dispose()
    inspector.canvases.delete(canvas)
    inspector.refresh()
  }
}
