// `diff`, `impact` and `convert` give a sheet's flags to all their lists, and what suits one can misread another. So
// advice for one list is the whole command that converts it.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { isBookName } from "../decode/Wrappers.js"
import { adviceOf, advised } from "../domain/Advice.js"
import { ignored, type Note } from "../domain/Notes.js"
import type { Finding } from "../domain/Place.js"
import type { SheetReading } from "../domain/Reading.js"
import { mapErrors, type Rejected } from "../domain/Rejected.js"
import { tell } from "../pipeline/source/Notes.js"
import { flagsFor } from "../sheets/settings/Flags.js"
import { counted, listed, printable, quoted, shellWord } from "../support/Text.js"
import type { CartAdvisor, Parsed, Parsing, Source } from "../text/Source.js"
import { type BadUsage, type Call, convertEach } from "./Command.js"
import { priceList } from "./Inputs.js"
import type { Io } from "./Io.js"
import { type ListInUse, readLists } from "./Lists.js"

type Options = Call["options"]

/** The command for one list. Its output never replaces another of the lists, which may have been converted before. */
const convertCommand = (path: string, paths: ReadonlyArray<string>, flags: string): string => {
  // The name that a shell gave a pipe is gone by then, so that list has to come on standard input.
  const isPipe = path === "-" || path.startsWith("/dev/fd/")
  const stem = isPipe ? "piped" : path.replace(/^-/, "./-")
  const isTaken = paths.some((other) => other.endsWith(`${stem.split(/[\\/]/).at(-1)}.converted.json`))
  return `cart-pricer convert ${isPipe ? "-" : shellWord(stem)} ${flags} > ${shellWord(`${stem}.converted${isTaken ? "-2" : ""}.json`)}`
}

const allOf = (items: ReadonlyArray<unknown>, noun: string): string =>
  `${items.length === 2 ? "both" : "all"} ${noun}`

type Reword = <F extends Finding>(finding: F) => F

const asConversion = (path: string, paths: ReadonlyArray<string>, options: Options): Reword => {
  const first = `Flags reach ${allOf(paths, "lists")} here, so convert this one first, and give the result in its place.`
  const caution =
    flagsFor({ ...options, exactNames: false }) === ""
      ? []
      : ["Of the flags that you gave, keep with each list only those that it needs."]
  return (finding) => {
    const { text, choices } = adviceOf(finding)
    // No flag reaches a price book.
    if (choices.length === 0 || isBookName(path)) return finding
    return advised(finding, {
      text: [text, first, ...caution].join(" ").trim(),
      choices: choices.map(({ purpose, paste }) => ({
        purpose,
        paste: convertCommand(path, paths, paste),
      })),
    })
  }
}

// Not inside `rewordedSource`, where it would keep the sheet's cells for as long as carts are streamed.
const rewordedAdvisor =
  (advise: CartAdvisor, reword: Reword): CartAdvisor =>
  (rejected) =>
    mapErrors(advise(rejected), reword)

const rewordedSource = ({ advise, adviseOnCart, ...source }: Source, reword: Reword): Source => ({
  ...source,
  ...(advise && { advise: (finding) => reword(advise(finding)) }),
  ...(adviseOnCart && { adviseOnCart: rewordedAdvisor(adviseOnCart, reword) }),
})

/** Rewords what the reader finds now, and what the list will advise in later stages. */
const reworded = <R>(parsing: Parsing<Finding, R>, reword: Reword): Parsing<Finding, R> =>
  Effect.mapBoth(parsing, {
    onFailure: (rejected) => mapErrors(rejected, reword),
    onSuccess: (parsed) => ({
      ...parsed,
      notes: parsed.notes.map(reword),
      source: Either.mapBoth(parsed.source, {
        onLeft: (rejected) => mapErrors(rejected, reword),
        onRight: (source) => rewordedSource(source, reword),
      }),
    }),
  })

interface Unit {
  readonly path: string
  readonly ownDecimals: NonNullable<Parsed<never>["ownDecimals"]>
}

/** `--decimals` may rescale both sheets alike, but not one against the other. */
const clashOf = (
  units: ReadonlyArray<Unit>,
  paths: ReadonlyArray<string>,
  options: Options,
): BadUsage | undefined => {
  const { decimals } = options
  const meant = units.map(({ ownDecimals }) => (ownDecimals === "Unsettled" ? decimals : ownDecimals))
  const rescaled = units.find((_, index) => meant[index] !== decimals)
  if (rescaled === undefined || new Set(meant).size === 1) return undefined
  const needy = units.find(({ ownDecimals }) => ownDecimals === "Unsettled")
  const advice = needy
    ? `Convert ${quoted(needy.path)} first. Then give the result in its place, and leave --decimals out:\n  ${convertCommand(needy.path, paths, flagsFor(options))}`
    : "Each list shows its own unit, so leave it out. To overrule one of them, convert that first, and give the result in its place."
  const problem = `--decimals ${decimals} reaches ${allOf(paths, "lists")}, and would change the unit of ${quoted(rescaled.path)}.`
  return { _tag: "BadUsage", text: `${problem} ${advice}` }
}

interface Skipped {
  readonly path: string
  readonly count: number
}

const skippedIn = ({ passedOver }: SheetReading): number =>
  passedOver.find(({ reason }) => reason === "Skipped")?.count ?? 0

/** A row that has moved is skipped in one sheet and priced in the other, and another row in its stead. */
const skippedInBoth = (skipRows: string, sheets: ReadonlyArray<Skipped>): Note =>
  ignored(
    "SkippedInBoth",
    { field: "--skip-rows", count: sheets.reduce((sum, { count }) => sum + count, 0) },
    `The numbers of --skip-rows ${printable(skipRows)} were skipped in ${allOf(sheets, "sheets")}: ${listed(sheets, ({ path, count }) => `${counted(count, "row")} of ${quoted(path)}`, " and ")}.`,
    `If the same rows have other numbers in one of them, ${convertEach}`,
  )

type FileParsing = Parsing<Finding, Io | FileSystem>

/** Runs `load` on the lists, and refuses or notes a flag that suits only some of them. */
export const withSharedFlags = <A>(
  paths: Arr.NonEmptyReadonlyArray<string>,
  options: Options,
  load: (
    lists: Arr.NonEmptyReadonlyArray<FileParsing>,
  ) => Effect.Effect<A, Rejected<Finding>, Io | FileSystem>,
): Effect.Effect<A, Rejected<Finding> | BadUsage, Io | FileSystem> =>
  Effect.gen(function* () {
    if (paths.length === 1) return yield* load([priceList(paths[0], options)])
    const units: Array<Unit> = []
    const skipped: Array<Skipped> = []
    const { skipRows } = options
    const list = (path: string) =>
      Effect.tap(
        reworded(priceList(path, options), asConversion(path, paths, options)),
        ({ ownDecimals, account }) => {
          if (ownDecimals !== undefined) units.push({ path, ownDecimals })
          const reading = skipRows === undefined || isBookName(path) ? undefined : account?.().reading
          if (reading) skipped.push({ path, count: skippedIn(reading) })
        },
      )
    const loaded = yield* Effect.either(load(Arr.map(paths, list)))
    if (skipRows !== undefined && skipped.length > 1) yield* tell(skippedInBoth(skipRows, skipped))
    // It comes before any error, whose advice would pass the flag on to the wrong list.
    const clash = clashOf(units, paths, options)
    return yield* clash === undefined ? loaded : Effect.fail(clash)
  })

export const twoLists = (
  older: string,
  newer: string,
  options: Options,
  discounts?: FileParsing,
): Effect.Effect<readonly [ListInUse, ListInUse], Rejected<Finding> | BadUsage, Io | FileSystem> =>
  Effect.map(
    withSharedFlags([older, newer], options, (lists) => readLists(lists, options, discounts)),
    (lists) => [lists[0], Arr.lastNonEmpty(lists)],
  )
