import { Box3, type ColorRepresentation, Group, type Material } from 'three'
import { computed, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { expectPositive } from '../../../src/core/shared/errors/validation'
import type { ModelCopy } from '../../../src/core/three/models/ModelCopy'
import { ModelLook, type PerMaterial } from '../../../src/core/three/models/ModelLook'
import { normalize } from '../../../src/core/three/models/normalize'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import type { Reporter } from '../../shared/errors/reporting'
import { useInvalidate } from '../../shared/loop/useInvalidate'
import { watchChecked } from '../../shared/props/watchChecked'

/** The props of `Model` that change its copy. Leaving one out undoes it. */
export interface ModelLookProps {
  /** Shows only the node of this name, where it is in the model. */
  node?: string | null
  /** Replaces the base colour of all materials, or of the named ones. Textures still multiply it. */
  color?: PerMaterial<ColorRepresentation> | null
  /** Multiplies the opacity of all materials, or of the named ones. */
  opacity?: PerMaterial<number> | null
  /** Replaces all materials, or the named ones. It stays yours. */
  material?: PerMaterial<Material> | null
  /** For every mesh. */
  castShadow?: boolean
  /** For every mesh. */
  receiveShadow?: boolean
  /** Scales the model so that the longest side of its box is this long. */
  size?: number
  /** Moves the centre of its box to the origin; `bottom`, the centre of the box's floor. @default false */
  center?: boolean | 'bottom'
}

export interface ModelLookUse {
  /** Holds the model, and carries its normalisation. */
  wrapper: Group
  bounds: Readonly<Ref<Box3>>
}

/** Keeps a model's copy equal to a component's overrides. */
export function useModelLook(
  copy: Readonly<Ref<ModelCopy | null>>,
  props: ModelLookProps,
  report: Reporter,
): ModelLookUse {
  const look = computed(() => copy.value && new ModelLook(copy.value))
  const wrapper = new Group()
  const bounds = shallowRef(new Box3())
  const isolations = shallowRef(0)
  const invalidate = useInvalidate()
  let materials = new DisposableScope()

  function follow<T>(source: () => T, apply: (look: ModelLook, value: T) => void): void {
    watchChecked(
      () => [look.value, source()] as const,
      ([current, value]) => {
        invalidate()
        if (current) apply(current, value)
      },
      report,
    )
  }
  watch(
    copy,
    current => {
      wrapper.clear()
      if (current) wrapper.add(current.root)
      else bounds.value = new Box3()
    },
    { flush: 'sync' },
  )
  follow(
    () => props.color,
    (current, value) => current.setColor(value),
  )
  follow(
    () => props.opacity,
    (current, value) => current.setOpacity(value),
  )
  follow(
    () => props.material,
    (current, value) => {
      current.setMaterial(value)
      const old = materials
      materials = new DisposableScope()
      if (value)
        for (const material of value.isMaterial === true ? [value] : Object.values(value))
          materials.retain(Object(material))
      old.dispose()
    },
  )
  follow(
    () => props.node,
    (current, value) => {
      current.isolate(value)
      isolations.value++
    },
  )
  follow(
    () => [isolations.value, props.size, props.center] as const,
    (_, [, size, center]) => {
      bounds.value = normalize(wrapper, size == null ? undefined : expectPositive('size', size), center ?? false)
    },
  )
  onScopeDispose(() => materials.dispose())
  return { wrapper, bounds }
}
