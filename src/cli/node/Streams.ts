import { createReadStream, fstatSync } from "node:fs"
import { type PlatformError, SystemError } from "@effect/platform/Error"
import * as NodeStream from "@effect/platform-node/NodeStream"
import * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import { type Output, OutputFailed } from "../Io.js"
import { atomicBytes } from "../Print.js"

/** `NodeStream.stdin` dies on a read error, and takes a directory for an empty file. */
export const standardInput: Stream.Stream<Uint8Array, PlatformError> = NodeStream.fromReadable(
  () => (fstatSync(0).isDirectory() ? createReadStream("", { fd: 0 }) : process.stdin),
  (cause) =>
    new SystemError({
      reason: "Unknown",
      module: "Stream",
      method: "stdin",
      description: cause instanceof Error ? cause.message : String(cause),
    }),
)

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
