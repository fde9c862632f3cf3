import { Group, MeshStandardMaterial } from 'three'
import { blocks, writers } from '../../shared/text/fonts'
import dracoUrl from '../../package/apps/root/public/draco.glb?url'
import { box, toGlb } from '../../support/models'
import { stripes } from '../../support/pixels'

/** With a clear part: an opaque page would be read as a distance field. */
const page = await stripes(['transparent', 'red', 'lime', 'lime'], { width: 20, height: 10 })

/** A red cube with a texture, which a worker decodes. */
export const draco = await (await fetch(dracoUrl)).arrayBuffer()
/** A white cube that is black without light. */
export const litCube = await toGlb(new Group().add(box('Cube', 'white', 0, MeshStandardMaterial)))
/** The smallest that three can prefilter, which is slow without a GPU. */
export const panorama = await stripes(['#88f', '#fc8'], { rows: true, width: 64, height: 32 })
export const fontFiles = () =>
  new Map([
    ['blocks.fnt', new Blob([writers.text(blocks)])],
    ['first page.png', page],
    ['second.png', page],
  ])
