import type { LoadContext } from './LoadOptions'

/** One way of turning a source into a value that the cache can keep. */
export interface AssetKind<Source, Options, Value> {
  /** Kinds of one name share their results. */
  readonly name: string
  load: (source: Source, options: Options, context: LoadContext) => Promise<Value>
  /** Roughly the memory that a value takes, in bytes. */
  weigh: (value: Value) => number
}
