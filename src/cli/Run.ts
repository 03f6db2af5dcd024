import type { FileSystem } from "@effect/platform/FileSystem"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Note } from "../domain/Notes.js"
import type { Finding } from "../domain/Place.js"
import { isRejected, mapErrors, type Rejected } from "../domain/Rejected.js"
import { onNote } from "../pipeline/source/Notes.js"
import { errorsToText, findingToText } from "../report/Diagnostics.js"
import { errorsToJson, findingToJson } from "../report/Json.js"
import { printable } from "../support/Text.js"
import { type Call, type Command, type Runner, Status } from "./Command.js"
import { Io, type Output, OutputFailed } from "./Io.js"
import { withDiscountsFlag } from "./Misplaced.js"
import { json } from "./Print.js"

// If stderr fails too, the status is all that is left to say it with.
const complain = (status: number, text: string): Effect.Effect<number, never, Io> =>
  Effect.flatMap(Io, ({ stderr }) => Effect.as(Effect.ignore(stderr.write(text)), status))

type Failure = Finding | Rejected<Finding>

const reportAsJson = (notes: ReadonlyArray<Note>, failure: Failure | undefined): string => {
  const noted = notes.length > 0 && { notes: notes.map(findingToJson) }
  return `${json({ ...(failure && errorsToJson(failure)), ...noted })}\n`
}

const reportAsText = (notes: ReadonlyArray<Note>, failure: Failure | undefined, output: Output): string =>
  [
    ...notes.map((note) => findingToText(note, "note", output)),
    ...(failure ? [errorsToText(failure, output)] : []),
  ].join("\n")

/** Notes go to stderr before the first output, or with the errors, where JSON has room for only one report. */
const withReports = (run: Runner, call: Call) =>
  Effect.gen(function* () {
    const io = yield* Io
    const { stdout, stderr } = io
    const notes: Array<Note> = []
    const report = (failure?: Failure): string =>
      call.flags.has("json")
        ? reportAsJson(notes.splice(0), failure)
        : reportAsText(notes.splice(0), failure, stderr)
    const sayNotes = Effect.suspend(() =>
      notes.length === 0 ? Effect.void : Effect.ignore(stderr.write(report())),
    )
    const write: Output["write"] = (text) => Effect.zipRight(sayNotes, stdout.write(text))
    return yield* run(call).pipe(
      onNote((note) => Effect.sync(() => void notes.push(note))),
      Effect.provideService(Io, { ...io, stdout: { ...stdout, write } }),
      Effect.zipLeft(sayNotes),
      Effect.catchAll((error) => {
        if (error instanceof OutputFailed) return Effect.fail(error)
        return "text" in error
          ? complain(Status.badUsage, `cart-pricer: ${error.text}\n`)
          : complain(Status.badInput, report(isRejected(error) ? mapErrors(error, withDiscountsFlag) : error))
      }),
    )
  })

/** Runs a command, reports what goes wrong, and gives the exit status. */
export const runCommand = (
  command: Command,
  call: Call,
  version: string,
): Effect.Effect<number, never, Io | FileSystem> =>
  Effect.promise(command.load).pipe(
    Effect.flatMap(({ run }) => withReports(run, call)),
    Effect.catchTag("OutputFailed", ({ detail }) =>
      complain(
        Status.badInput,
        `cart-pricer: The output is incomplete, because writing it failed: ${detail}\n`,
      ),
    ),
    Effect.catchAllDefect((defect) => {
      const trace = Cause.pretty(Cause.die(defect)).split("\n").map(printable).join("\n")
      return complain(Status.bug, `cart-pricer ${version} has a bug. Please report it with this:\n${trace}\n`)
    }),
  )
