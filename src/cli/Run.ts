import type { FileSystem } from "@effect/platform/FileSystem"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { errorsToText } from "../report/Diagnostics.js"
import { errorsToJson } from "../report/Json.js"
import { printable } from "../support/Text.js"
import { parseArguments } from "./Arguments.js"
import { Status } from "./Command.js"
import { helpFor, invocationOf, usageOf } from "./Help.js"
import { Io } from "./Io.js"
import { json, print } from "./Print.js"

// If stderr fails too, the status is all that is left to say it with.
const complain = (status: number, text: string): Effect.Effect<number, never, Io> =>
  Effect.flatMap(Io, ({ stderr }) => Effect.as(Effect.ignore(stderr.write(text)), status))

const perform = (args: ReadonlyArray<string>, version: string) =>
  Effect.gen(function* () {
    const request = parseArguments(args)
    if (request._tag === "Version") return yield* Effect.as(print([version]), Status.done)
    const { command } = request
    if (request._tag === "Help") return yield* Effect.as(print(helpFor(command)), Status.done)
    if (request._tag === "BadUsage") {
      const advice = `Usage: ${usageOf(command)} [flags]\nSee ${invocationOf(command)} --help.\n`
      return yield* complain(Status.badUsage, `cart-pricer: ${request.problem}\n${advice}`)
    }
    const { stderr } = yield* Io
    return yield* Effect.catchIf(
      command.run(request.call),
      (error) => error._tag !== "OutputFailed",
      (error) =>
        complain(
          Status.badInput,
          request.call.flags.has("json") ? `${json(errorsToJson(error))}\n` : errorsToText(error, stderr),
        ),
    )
  })

/** The whole command: from its arguments to its exit status. */
export const run = (
  args: ReadonlyArray<string>,
  version: string,
): Effect.Effect<number, never, FileSystem | Io> =>
  perform(args, version).pipe(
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
