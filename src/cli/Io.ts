import type { PlatformError } from "@effect/platform/Error"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"

export class OutputFailed extends Data.TaggedError("OutputFailed")<{
  /** The reader has gone, as `head` does. That is no fault. */
  readonly isClosedPipe: boolean
  readonly detail: string
}> {}

export interface Output {
  /** Ends when the text has been taken, which is the backpressure. */
  readonly write: (text: string) => Effect.Effect<void, OutputFailed>
  readonly isTerminal: boolean
  readonly columns: number | undefined
  readonly colour: boolean
}

/** The process's three streams. Files come from `FileSystem`. */
export class Io extends Context.Tag("cart-pricer/Io")<
  Io,
  {
    readonly stdin: Stream.Stream<Uint8Array, PlatformError>
    readonly stdout: Output
    readonly stderr: Output
  }
>() {}
