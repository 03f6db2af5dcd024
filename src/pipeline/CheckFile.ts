import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { identity } from "effect/Function"
import { type Checked, type CheckResult, checkWork, loggable } from "../analysis/Check.js"
import type { TreeError } from "../domain/Errors.js"
import type { ListOptions } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Note } from "../domain/Notes.js"
import type { Finding } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { Collector, type ReportOptions } from "../domain/Rejected.js"
import { duplicateBasePrice, duplicateKey, type Warning } from "../domain/Warnings.js"
import { writtenOf } from "../json/Written.js"
import { runWork } from "../support/Work.js"
import { positionFinder } from "../text/Positions.js"
import type { Parsed, Parsing, Source } from "../text/Source.js"
import { notesOnDiscountFile } from "./Discounts.js"
import { loadDiscounts } from "./ReadFiles.js"
import { placer } from "./source/Locate.js"
import { readJson } from "./source/Parse.js"

type Options = ListOptions & NameOptions & ReportOptions

const placed = (source: Source, report: CheckResult<TreeError>): CheckResult<TreeError> => {
  const place = placer(source, [...report.errors, ...report.warnings, ...report.notes])
  // Unlike an error, a warning is plain data, so it is worded again with the rows' numbers in a sheet.
  const warnings = report.warnings
    .map(place)
    .map((each) => (each._tag === "DuplicateBasePrice" ? duplicateBasePrice(each) : each))
  const { advise = identity } = source
  return {
    ...report,
    errors: report.errors.map(place).map(advise),
    warnings: warnings.map(advise),
    notes: report.notes.map(place).map(advise),
  }
}

/** A key that is given again with another value is an error instead. */
const reportRepeatedKeys = ({ name: file, text, value }: Source, warnings: Reporter<Warning>): void => {
  const positionAt = positionFinder(text)
  for (const { key, path, start, end, isSame } of writtenOf(value)?.repeatedKeys() ?? [])
    if (isSame) warnings.add(() => duplicateKey(key, { file, path, position: positionAt(start, end) }))
}

const checkSource = (source: Source, heard: ReadonlyArray<Note>, options: Options): Effect.Effect<Checked> =>
  runWork(function* () {
    const warnings = new Collector<Warning>(options)
    const notes = new Collector<Note>(options)
    for (const note of heard) notes.add(() => note)
    reportRepeatedKeys(source, warnings)
    const { report, tree } = yield* checkWork(source.value, warnings, notes, options)
    return Either.right({ report: placed(source, report), tree })
  })

const nothingRead = { omittedWarnings: 0, omittedNotes: 0, products: 0, rows: 0, combinations: 0n }

const checkList = <E extends Finding, R>(
  parsing: Parsing<E, R>,
  options: Options,
): Effect.Effect<Checked<E | TreeError>, never, R> =>
  Effect.gen(function* () {
    const parsed = yield* Effect.catchAll(parsing, (rejected) =>
      Effect.succeed<Parsed<E>>({ source: Either.left(rejected), notes: [] }),
    )
    const read = parsed.source
    const { notes } = parsed
    const readings = parsed.account?.()
    const { report, tree }: Checked<E | TreeError> = Either.isRight(read)
      ? yield* checkSource(read.right, notes, options)
      : {
          report: {
            ...nothingRead,
            errors: read.left.errors,
            omittedErrors: read.left.omitted,
            warnings: [],
            notes,
          },
        }
    return { report: { ...report, ...readings }, tree }
  })

/** Adds the findings of a discount file. Its names are held against the list only once that has no errors. */
const checkDiscounts = <E extends Finding, R>(
  { report, tree }: Checked<E | TreeError>,
  parsing: Parsing<E, R>,
  options: Options,
): Effect.Effect<CheckResult<E | TreeError>, never, R> =>
  Effect.gen(function* () {
    const parsed = yield* parsing
    const file = yield* loadDiscounts(Effect.succeed(parsed), options)
    const notes = tree ? yield* notesOnDiscountFile(tree, file) : []
    const repeats = new Collector<Warning>(options)
    reportRepeatedKeys(yield* parsed.source, repeats)
    return {
      ...report,
      warnings: [...report.warnings, ...repeats.kept],
      omittedWarnings: report.omittedWarnings + repeats.omitted,
      notes: [...report.notes, ...notes],
    }
  }).pipe(
    Effect.catchAll(({ errors, omitted }) =>
      Effect.succeed({
        ...report,
        errors: [...report.errors, ...errors],
        omittedErrors: report.omittedErrors + omitted,
      }),
    ),
  )

export const readAndCheck = <E extends Finding, R>(
  parsing: Parsing<E, R>,
  options: Options,
  discounts?: Parsing<E, R>,
): Effect.Effect<CheckResult<E | TreeError>, never, R> =>
  Effect.flatMap(checkList(parsing, options), (checked) =>
    discounts ? checkDiscounts(checked, discounts, options) : Effect.succeed(checked.report),
  ).pipe(Effect.map(loggable))

/**
 * `checkBasePrices` for a JSON file, with positions and repeated keys. An unreadable file is a finding too.
 * It reads only JSON. The `checkFile` of `cart-pricer/sheets` also reads CSV, TSV and xlsx.
 */
export const checkFile = (
  path: string,
  options: ListOptions & NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult, never, FileSystem> => readAndCheck(readJson(path), options)
