import { prepareCasts } from './prepareCasts.js'

export default function (params) {
  const { castPlainly, time } = prepareCasts(params)
  const cast = time(castPlainly)
  return { cast, castAfterChange: cast }
}
