import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { FileNotReadable, LimitExceeded } from "../domain/Errors.js"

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

/** Where the command reads. `-` is standard input. */
export interface Input {
  /** All of a file, within the limit on its size. */
  readonly read: (path: string) => Effect.Effect<Uint8Array, FileNotReadable | LimitExceeded>
  /** The stream comes in an Effect, so that only the commands that stream load what that takes. */
  readonly stream: (path: string) => Effect.Effect<Stream.Stream<Uint8Array, FileNotReadable>>
}

/** All that a command knows of the world. */
export class Io extends Context.Tag("cart-pricer/Io")<
  Io,
  Input & { readonly stdout: Output; readonly stderr: Output }
>() {}
