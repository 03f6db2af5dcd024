import * as Effect from "effect/Effect"
import { type Output, OutputFailed } from "../Io.js"
import { atomicBytes } from "../Print.js"

/** `NodeSink.stdout` lacks backpressure after a chunk's last element, so this is our own. */
export const outputTo = (stream: NodeJS.WriteStream): Output => {
  // Errors reach each write's callback; without a listener they would also be thrown.
  stream.on("error", () => {})
  const write: Output["write"] = (text) => {
    const writing = Effect.async<void, OutputFailed>((resume) => {
      stream.write(text, (error?: NodeJS.ErrnoException | null) => {
        const isClosedPipe = error?.code === "EPIPE" || error?.code === "ECONNRESET"
        // A write to a file calls back without a turn of the event loop, where signals are heard.
        setImmediate(resume, error ? new OutputFailed({ isClosedPipe, detail: error.message }) : Effect.void)
      })
    })
    // To exit in the middle of a longer write would leave half a line.
    return Buffer.byteLength(text) > atomicBytes ? Effect.uninterruptible(writing) : writing
  }
  const isTerminal = stream.isTTY === true
  const colour = isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb"
  return { write, isTerminal, columns: stream.columns || undefined, colour }
}
