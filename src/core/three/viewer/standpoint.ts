import { type Box3, Vector3 } from 'three'

/** In metres. A model of a size between these is taken to be in metres, as glTF says, and shown life-size. */
const LIFE_SIZE = { min: 0.05, max: 6 }
/** Any other is shown this large. */
const SHOWN_SIZE = 1
const TABLE = { height: 1, forModelsUnder: 0.7 }

/** Where a user in a headset stands to see a model, and how many of its units a metre is. */
export function standpoint(box: Box3): { origin: Vector3; scale: number } {
  if (box.isEmpty()) return { origin: new Vector3(), scale: 1 }
  const size = box.getSize(new Vector3())
  const longest = Math.max(...size)
  const scale = longest >= LIFE_SIZE.min && longest <= LIFE_SIZE.max ? 1 : longest / SHOWN_SIZE || 1
  const origin = box.getCenter(new Vector3())
  origin.y = box.min.y - (size.y / scale < TABLE.forModelsUnder ? TABLE.height * scale : 0)
  origin.z = box.max.z + Math.max(0.5 * scale, longest)
  return { origin, scale }
}
