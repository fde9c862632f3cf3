/** Channel values this close, out of 255, count as the same colour. */
const SAME = 16

const differ = (a, i, b, j) =>
  Math.abs(a[i] - b[j]) > SAME || Math.abs(a[i + 1] - b[j + 1]) > SAME || Math.abs(a[i + 2] - b[j + 2]) > SAME

function countPixels({ data }, test) {
  let count = 0
  for (let i = 0; i < data.length; i += 4) if (test(i)) count++
  return count
}

/** Throws unless each picture shows something, and the same as the reference's picture of that name. */
export function checkPictures(pictures, reference, { tolerance = 0.05, draws = true }) {
  if (draws && !pictures.size) throw new Error('it took no picture')
  if (String([...pictures.keys()]) !== String([...reference.pictures.keys()]))
    throw new Error(`it took other pictures than ${reference.name}`)
  for (const [name, picture] of pictures) {
    const { data, isBlank } = picture
    const drawn = countPixels(picture, i => differ(data, i, data, 0))
    if (isBlank && drawn) throw new Error(`picture "${name}" should be blank`)
    if (isBlank) continue
    if (drawn < data.length / 4 / 1000) throw new Error(`it drew nothing in picture "${name}"`)
    const share = countPixels(picture, i => differ(data, i, reference.pictures.get(name).data, i)) / drawn
    if (share > tolerance)
      throw new Error(
        `picture "${name}" differs from that of ${reference.name} in ${Math.round(share * 100)}% of the drawn pixels`,
      )
  }
}
