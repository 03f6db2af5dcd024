// The command, in this process and on files in memory.
import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { parseArguments } from "../../src/cli/Arguments.js"
import { Io, type Output } from "../../src/cli/Io.js"
import { runCommand } from "../../src/cli/Run.js"
import { type Files, filesLayer } from "./Files.js"

type Recorder = Output & { readonly writes: ReadonlyArray<string> }

export const recorder = (settings: Partial<Output> = {}): Recorder => {
  const writes: Array<string> = []
  const write = (text: string) => Effect.sync(() => void writes.push(text))
  return { writes, write, isTerminal: false, columns: undefined, colour: false, ...settings }
}

interface Surroundings {
  readonly stdout?: Recorder
  readonly stderr?: Recorder
  readonly fileSystem?: Layer.Layer<FileSystem>
}

export interface Ended {
  readonly status: number
  readonly stdout: string
  readonly stderr: string
}

/** Arguments are a list, or words with spaces between them. */
export const commandOn =
  (files: Files, stdin = "") =>
  async (
    args: string | ReadonlyArray<string>,
    { stdout = recorder(), stderr = recorder(), fileSystem = filesLayer(files) }: Surroundings = {},
  ): Promise<Ended> => {
    const request = parseArguments(typeof args === "string" ? args.split(" ").filter(Boolean) : args, "1.2.3")
    if (request._tag === "Answer")
      return { status: request.status, stdout: "", stderr: "", [request.to]: request.text }
    const program = runCommand(request.command, request.call, "1.2.3")
    const io = { stdin: Stream.make(Buffer.from(stdin)), stdout, stderr }
    const status = await Effect.runPromise(Effect.provide(Effect.provideService(program, Io, io), fileSystem))
    return { status, stdout: stdout.writes.join(""), stderr: stderr.writes.join("") }
  }
