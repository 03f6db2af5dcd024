// The process around the command. `NodeRuntime.runMain` would log failures to stdout and exit 0 on a
// signal, and `NodeSink.stdout` lacks backpressure, so those parts are our own.
import { createReadStream } from "node:fs"
import { SystemError } from "@effect/platform/Error"
import { type File, FileSystem, Size } from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodeStream from "@effect/platform-node/NodeStream"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { Status } from "./Command.js"
import { Io, type Output, OutputFailed } from "./Io.js"
import { atomicBytes } from "./Print.js"

const codeOf = (error: unknown): unknown => error instanceof Error && "code" in error && error.code

const outputTo = (stream: NodeJS.WriteStream): Output => {
  // Errors reach each write's callback; without a listener they would also be thrown.
  stream.on("error", () => {})
  const write: Output["write"] = (text) => {
    const writing = Effect.async<void, OutputFailed>((resume) => {
      stream.write(text, (error) => {
        const isClosedPipe = codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET"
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

const readFailure = (path: string, cause: unknown): SystemError => {
  const code = codeOf(cause)
  return new SystemError({
    reason: code === "ENOENT" ? "NotFound" : code === "EACCES" ? "PermissionDenied" : "Unknown",
    module: "FileSystem",
    method: "stream",
    pathOrDescriptor: path,
    description: cause instanceof Error ? cause.message : String(cause),
  })
}

const pipeInfo: File.Info = {
  type: "FIFO",
  size: Size(0),
  dev: 0,
  mode: 0,
  mtime: Option.none(),
  atime: Option.none(),
  birthtime: Option.none(),
  ino: Option.none(),
  nlink: Option.none(),
  uid: Option.none(),
  gid: Option.none(),
  rdev: Option.none(),
  blksize: Option.none(),
  blocks: Option.none(),
}

/** Node's file system with `-` as standard input, and with streams that can read a pipe. */
const fileSystem = Layer.effect(
  FileSystem,
  Effect.map(
    FileSystem,
    (fs): FileSystem => ({
      ...fs,
      stat: (path) => (path === "-" ? Effect.succeed(pipeInfo) : fs.stat(path)),
      stream: (path) =>
        NodeStream.fromReadable(
          () => (path === "-" ? process.stdin : createReadStream(path)),
          (cause) => readFailure(path, cause),
        ),
    }),
  ),
).pipe(Layer.provide(NodeFileSystem.layer))

const signalStatus = { SIGINT: 130, SIGTERM: 143 }

/** Runs the command and exits with its status. A second signal ends the process at once. */
export const runMain = (command: Effect.Effect<number, never, FileSystem | Io>): void => {
  const io = { stdout: outputTo(process.stdout), stderr: outputTo(process.stderr) }
  const fiber = Effect.runFork(command.pipe(Effect.provideService(Io, io), Effect.provide(fileSystem)))
  let signalled: number | undefined
  for (const [signal, status] of Object.entries(signalStatus)) {
    process.on(signal, () => {
      if (signalled !== undefined) process.exit(signalled)
      signalled = status
      Effect.runFork(Fiber.interrupt(fiber))
    })
  }
  // Every write has been waited for, so there is nothing left to flush.
  fiber.addObserver((exit) => process.exit(signalled ?? (Exit.isSuccess(exit) ? exit.value : Status.bug)))
}
