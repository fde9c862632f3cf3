import type { Timing } from '../Timing'
import type { Layer } from './Channel'
import type { Cruise } from './Cruise'
import { Span } from './Span'
import type { Timeline } from './Timeline'
import type { Goals } from './ToSpan'

/** Adds amounts to channels, or multiplies them, on top of whatever else changes them. */
export class BySpan extends Span {
  private readonly layers: Layer[]

  constructor(
    private readonly goals: Goals,
    private readonly isFactor: boolean,
    timing: Timing,
    timeline: Timeline,
    done: () => void,
  ) {
    super(timing, timeline, done)
    this.layers = goals.channels.map(() => ({ offset: 0, factor: 1 }))
  }

  protected override take(): void {
    for (let i = 0; i < this.layers.length; i++) this.goals.channels[i]!.addLayer(this.layers[i]!)
  }

  protected override show(share: number): void {
    for (let i = 0; i < this.layers.length; i++) {
      const channel = this.goals.channels[i]!
      channel.notice()
      this.fill(i, share)
      channel.flush()
    }
  }

  override describe(cruise: Cruise): boolean {
    const { channels, values } = this.goals
    for (let i = 0; i < channels.length; i++) {
      const channel = channels[i]!
      const start = channel.underOnlyLayer
      if (
        Number.isNaN(start + channel.last) ||
        !cruise.addLine(channel, start, this.isFactor ? start * (values[i]! - 1) : values[i]!, channel.last)
      )
        return false
    }
    return true
  }

  override catchUp(line: number, share: number, last: number): void {
    this.fill(line, share)
    this.goals.channels[line]!.last = last
  }

  override release(): void {
    for (let i = 0; i < this.layers.length; i++) this.goals.channels[i]!.removeLayer(this.layers[i]!)
  }

  private fill(index: number, share: number): void {
    const value = this.goals.values[index]!
    if (this.isFactor) this.layers[index]!.factor = 1 - share + value * share
    else this.layers[index]!.offset = value * share
  }
}
