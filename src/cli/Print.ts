import * as Effect from "effect/Effect"
import { isPlainAscii, printable } from "../support/Text.js"
import { Io, type Output, OutputFailed } from "./Io.js"

/** A pipe takes a write of up to this many bytes whole or not at all. */
export const atomicBytes = 4096

/** Writes lines as they are made, so that no output has to fit in memory. A write ends with a line. */
export const writeLines = (output: Output, lines: Iterable<string>): Effect.Effect<void, OutputFailed> =>
  Effect.gen(function* () {
    let pending = ""
    let bytes = 0
    for (const line of lines) {
      // An upper bound is enough: a UTF-16 unit is at most three bytes.
      const size = line.length * (isPlainAscii(line) ? 1 : 3) + 1
      if (bytes > 0 && bytes + size > atomicBytes) {
        yield* output.write(pending)
        pending = ""
        bytes = 0
      }
      pending += `${line}\n`
      bytes += size
    }
    if (bytes > 0) yield* output.write(pending)
  })

export const untilPipeCloses = <E, R>(
  writing: Effect.Effect<void, E | OutputFailed, R>,
): Effect.Effect<void, E | OutputFailed, R> =>
  Effect.catchIf(
    writing,
    (error) => error instanceof OutputFailed && error.isClosedPipe,
    () => Effect.void,
  )

export const print = (lines: Iterable<string>): Effect.Effect<void, OutputFailed, Io> =>
  Effect.flatMap(Io, ({ stdout }) => untilPipeCloses(writeLines(stdout, lines)))

/** `JSON.stringify` leaves some characters raw that a terminal obeys. */
export const json = (value: unknown): string => printable(JSON.stringify(value))

/** A list of any length, one item to a line, between what opens and what closes it. */
export function* jsonList<A>(
  open: string,
  items: ReadonlyArray<A>,
  toJson: (item: A, index: number) => unknown,
  close: string,
): Iterable<string> {
  if (items.length === 0) yield `${open}[]${close}`
  else {
    yield `${open}[`
    for (const [index, item] of items.entries())
      yield `  ${json(toJson(item, index))}${index + 1 < items.length ? "," : ""}`
    yield `]${close}`
  }
}

/** An object whose last field is such a list. */
export const jsonWithList = <A>(
  fields: object,
  name: string,
  items: ReadonlyArray<A>,
  toJson: (item: A, index: number) => unknown,
): Iterable<string> => jsonList(json({ ...fields, [name]: [] }).slice(0, -"[]}".length), items, toJson, "}")
