import {
  AxesHelper,
  CircleGeometry,
  GridHelper,
  Group,
  type Material,
  Mesh,
  MeshBasicMaterial,
  type Object3D,
  ShadowMaterial,
} from 'three'
import type { ThemeColors } from '../../shared/canvas/Theme'

/** Which guides show. */
export interface GuideSwitches {
  /** Red x, green y and blue z. @default true */
  axes?: boolean
  /** A disc at y = 0 that takes shadows. @default false */
  ground?: boolean
  /** The grid on the ground. @default true */
  gridXz?: boolean
  /** @default false */
  gridXy?: boolean
  /** @default false */
  gridYz?: boolean
  /** Outlines of the scene's lights. @default false */
  lights?: boolean
  /** Outlines of the scene's other cameras. @default false */
  cameras?: boolean
}

function grid(size: number, divisions: number, color: ThemeColors['grid']): GridHelper {
  const helper = new GridHelper(size, divisions, color, color)
  // Without depth of its own, a grid cannot fight the axes that lie on it.
  helper.material.depthWrite = false
  return helper
}

function ground(size: number, color: ThemeColors['ground']): Object3D {
  const geometry = new CircleGeometry(size * 0.75, 96).rotateX(-Math.PI / 2)
  const behind = (material: Material): Mesh =>
    new Mesh(geometry, Object.assign(material, { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 }))
  const shadows = behind(new ShadowMaterial({ opacity: 0.3, depthWrite: false }))
  shadows.receiveShadow = true
  return behind(new MeshBasicMaterial({ color, toneMapped: false })).add(shadows)
}

/** Axes, ground and grids. Its type ends in "Helper", which keeps it out of picking and bounds. */
export function createGuides(switches: GuideSwitches, size: number, divisions: number, theme: ThemeColors): Group {
  const group = Object.assign(new Group(), { type: 'SceneHelper' })
  const lines = (): GridHelper => grid(size, divisions, theme.grid ?? '#888888')
  if (switches.ground) group.add(ground(size, theme.ground ?? '#cccccc'))
  if (switches.gridXz) group.add(lines())
  if (switches.gridXy) group.add(lines().rotateX(Math.PI / 2))
  if (switches.gridYz) group.add(lines().rotateZ(Math.PI / 2))
  if (switches.axes) group.add(Object.assign(new AxesHelper(size / 2), { renderOrder: 1 }))
  return group
}
