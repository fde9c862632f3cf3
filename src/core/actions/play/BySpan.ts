import type { Timing } from '../Timing'
import type { Layer } from './Channel'
import { Span } from './Span'
import type { Timeline } from './Timeline'
import type { Goals } from './ToSpan'

/** Adds amounts to channels, or multiplies them, on top of whatever else changes them. */
export class BySpan extends Span {
  private readonly layers: Layer[]

  constructor(private readonly goals: Goals, private readonly isFactor: boolean, timing: Timing, timeline: Timeline, done: () => void) {
    super(timing, timeline, done)
    this.layers = goals.channels.map(() => ({ offset: 0, factor: 1 }))
  }

  protected override take(): void {
    for (let i = 0; i < this.layers.length; i++) this.goals.channels[i]!.addLayer(this.layers[i]!)
  }

  protected override show(share: number): void {
    const { layers, goals: { channels, values } } = this
    for (let i = 0; i < layers.length; i++) {
      if (this.isFactor) channels[i]!.setLayer(layers[i]!, 0, 1 - share + values[i]! * share)
      else channels[i]!.setLayer(layers[i]!, values[i]! * share, 1)
    }
  }

  override release(): void {
    for (let i = 0; i < this.layers.length; i++) this.goals.channels[i]!.removeLayer(this.layers[i]!)
  }
}
