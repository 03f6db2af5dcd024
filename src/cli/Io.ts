import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"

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

/** Where the command writes. It reads through `FileSystem`, in which `-` is standard input. */
export class Io extends Context.Tag("cart-pricer/Io")<
  Io,
  { readonly stdout: Output; readonly stderr: Output }
>() {}
