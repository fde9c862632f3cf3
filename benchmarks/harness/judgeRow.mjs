const format = value =>
  value.toLocaleString('en', value >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 })

/** Turns a row and its case's medians, or the error that came instead, into the cells of the table. */
export function judgeRow({ name, metric, unit = '', against, atMost, atLeast, timesFaster }, medians) {
  const times = against ? ' ×' : ` ${unit}`.trimEnd()
  const target =
    atMost !== undefined && atMost === atLeast
      ? `= ${atMost}${times}`
      : [
          atMost !== undefined && `≤ ${atMost}${times}`,
          atLeast !== undefined && `≥ ${atLeast}${times}`,
          timesFaster !== undefined && `≥ ${timesFaster} × faster`,
        ]
          .filter(Boolean)
          .join(', ')
  const valueOf = contender => medians[contender]?.[metric]
  if (![valueOf('ours'), valueOf(against ?? 'ours')].every(Number.isFinite))
    return { row: name, ours: '', peers: '', ratio: '', target, result: 'failed' }

  const show = contender => `${format(valueOf(contender))} ${unit}`.trim()
  const score = against ? valueOf('ours') / valueOf(against) : valueOf('ours')
  const isHeld =
    score <= (atMost ?? Infinity) && score >= (atLeast ?? -Infinity) && (!timesFaster || 1 / score >= timesFaster)
  return {
    row: name,
    ours: show('ours'),
    peers: Object.keys(medians)
      .filter(peer => peer !== 'ours' && valueOf(peer) !== undefined)
      .map(peer => `${peer} ${show(peer)}`)
      .join('; '),
    ratio: !against
      ? ''
      : timesFaster || (unit === 'ms' && score < 0.1)
        ? `${format(1 / score)} × faster than ${against}`
        : `${format(score)} × ${against}`,
    target,
    result: !target ? '' : isHeld ? 'held' : 'missed',
  }
}
