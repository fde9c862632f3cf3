import type { Bounds, Container, InstructionSet, Rectangle, Renderer, RenderGroup, RenderLayer } from 'pixi.js'
import type { Projection } from '../../perspective/maths/Projection'
import { Recorder } from '../../perspective/draw/Recorder'
import { type ProjectionRoot, projectionRootKey } from '../../perspective/ProjectionRoot'
import { lazyClass } from '../../perspective/lazyClass'
import { measureProjected } from '../../perspective/measureProjected'
import { projectedContainer } from '../../perspective/ProjectedContainer'
import { pixi } from '../../canvas/loadPixi'
import { SHOWN } from '../containers'
import { projectAllPointers, projectPointers } from './projectPointers'

/** Hooks into a frame's own render group. */
function takeOver(group: RenderGroup): void {
  // Any move changes what is culled, which side shows and what comes first, so each draw is recorded anew.
  group.addOnRender({
    _onRender: () => {
      group.structureDidChange = true
    },
  } as unknown as Container)
  const addChild = group.addChild.bind(group)
  group.addChild = child => {
    addChild(child)
    if (child.renderGroup) projectAllPointers(child)
    else projectPointers(child)
  }
}

/** A container that draws its content through a projection. `refresh` updates that from its fields. */
export const frameContainer = /* @__PURE__ */ lazyClass(
  (): new (projection: Projection, refresh: () => void) => Container =>
    class extends projectedContainer() {
      readonly [projectionRootKey]: ProjectionRoot
      private readonly recorder: Recorder
      private readonly shown: Bounds = new pixi.Bounds()

      constructor(projection: Projection, refresh: () => void) {
        super()
        this.recorder = new Recorder((this[projectionRootKey] = { root: this, projection, refresh }))
        this.enableRenderGroup()
        takeOver(this.renderGroup)
        projectPointers(this)
        // Pixi measures a container by this in place of its children, wherever it needs bounds.
        let given: Rectangle | undefined
        Object.defineProperty(this, 'boundsArea', {
          get: () => given ?? this.measure(),
          set: area => {
            given = area === this.shown.rectangle ? undefined : area
          },
        })
      }

      /** Pixi calls this to give up a cached texture too. A frame cannot work without its group. */
      override disableRenderGroup(): void {}

      override collectRenderablesWithEffects(
        instructions: InstructionSet,
        renderer: Renderer,
        layer: RenderLayer,
      ): void {
        this.recorder.begin(instructions, renderer)
        super.collectRenderablesWithEffects(instructions, renderer, layer)
      }

      override collectRenderablesSimple(): void {
        this.recorder.record()
      }

      // Pixi's own two would apply a render group's transform to its `boundsArea` twice.
      override getFastGlobalBounds(_?: boolean, bounds: Bounds = new pixi.Bounds()): Bounds {
        bounds.clear().addRect(this.boundsArea, this.worldTransform)
        return bounds
      }

      override _getGlobalBoundsRecursive(_: boolean, bounds: Bounds): void {
        if (this.localDisplayStatus !== SHOWN || !this.measurable) return
        bounds.addRect(this.boundsArea, this.relativeGroupTransform)
      }

      override destroy(options?: Parameters<Container['destroy']>[0]): void {
        super.destroy(options)
        this.recorder.dispose()
      }

      private measure(): Rectangle {
        const { shown, [projectionRootKey]: frame } = this
        frame.refresh()
        measureProjected(this, frame, shown.clear())
        if (!shown.isValid) shown.set(0, 0, 0, 0)
        return shown.rectangle
      }
    },
)
