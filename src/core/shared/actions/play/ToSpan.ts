import type { Timing } from '../Timing'
import type { Channel } from './Channel'
import type { Cruise } from './Cruise'
import { Span } from './Span'
import type { Timeline } from './Timeline'

/** Channels of a target, and a number for each. */
export interface Goals {
  readonly channels: readonly Channel[]
  readonly values: readonly number[]
}

/** Takes channels to values. A later one takes over the channels that they share. */
export class ToSpan extends Span {
  protected readonly channels: readonly Channel[]
  private readonly values: readonly number[]

  constructor({ channels, values }: Goals, timing: Timing, timeline: Timeline, done: () => void) {
    super(timing, timeline, done)
    this.channels = channels
    this.values = values
  }

  protected override take(): void {
    for (let i = 0; i < this.channels.length; i++) this.channels[i]!.claim(this, this.values[i]!)
  }

  protected override show(share: number): void {
    const { channels } = this
    for (let i = 0; i < channels.length; i++) {
      const channel = channels[i]!
      if (channel.owner === this)
        channel.setBase(share === 1 ? channel.to : channel.from + (channel.to - channel.from) * share)
    }
  }

  override describe(cruise: Cruise): boolean {
    for (let i = 0; i < this.channels.length; i++) {
      const channel = this.channels[i]!
      if (
        channel.owner === this &&
        !(channel.isBare && cruise.addLine(channel, channel.from, channel.to - channel.from, NaN))
      )
        return false
    }
    return true
  }

  override release(): void {
    for (let i = 0; i < this.channels.length; i++) this.channels[i]!.unclaim(this)
  }
}
