import {
  type Camera,
  CameraHelper,
  type DirectionalLight,
  DirectionalLightHelper,
  Group,
  type HemisphereLight,
  HemisphereLightHelper,
  type Object3D,
  type PointLight,
  PointLightHelper,
  type SpotLight,
  SpotLightHelper,
} from 'three'
import { DisposableScope } from '../../shared/resources/DisposableScope'

type Outline = Object3D & { update: () => void }
type Subject = Object3D &
  Partial<
    Pick<Camera, 'isCamera'> &
      Pick<DirectionalLight, 'isDirectionalLight'> &
      Pick<SpotLight, 'isSpotLight'> &
      Pick<PointLight, 'isPointLight'>
  >

function outlineOf(subject: Subject, size: number): Outline | undefined {
  if (subject.isCamera) return new CameraHelper(subject as Camera)
  if (subject.isDirectionalLight) return new DirectionalLightHelper(subject as DirectionalLight, size)
  if (subject.isSpotLight) return new SpotLightHelper(subject as SpotLight)
  if (subject.isPointLight) return new PointLightHelper(subject as PointLight, size / 2)
  return 'isHemisphereLight' in subject ? new HemisphereLightHelper(subject as HemisphereLight, size / 2) : undefined
}

/** three's helpers for whatever lights and cameras a scene has. `group` belongs at the top of the scene. */
export class Outlines {
  readonly group: Group = new Group()
  private readonly shown: Map<Object3D, { outline: Outline; disposables: DisposableScope; pass: number }> = new Map()
  private pass: number = 0

  update(scene: Object3D, wants: (subject: Object3D) => boolean, size: number): void {
    const found: Object3D[] = []
    this.pass++
    scene.updateMatrixWorld()
    scene.traverseVisible(object => {
      if (wants(object)) found.push(object)
    })
    for (const subject of found) {
      const entry = this.shown.get(subject) ?? this.add(subject, size)
      if (!entry) continue
      entry.pass = this.pass
      entry.outline.update()
    }
    this.sweep()
  }

  dispose(): void {
    this.pass++
    this.sweep()
  }

  private add(subject: Object3D, size: number): ReturnType<Outlines['shown']['get']> {
    const outline = outlineOf(subject, size)
    if (!outline) return undefined
    const disposables = new DisposableScope()
    this.group.add(disposables.own(outline))
    return this.shown.set(subject, { outline, disposables, pass: 0 }).get(subject)
  }

  private sweep(): void {
    for (const [subject, { outline, disposables, pass }] of this.shown) {
      if (pass === this.pass) continue
      outline.removeFromParent()
      disposables.dispose()
      this.shown.delete(subject)
    }
  }
}
