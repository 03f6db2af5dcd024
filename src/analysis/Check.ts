import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { limitExceeded, type ReadError, type TreeError } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { NameOptions } from "../domain/Names.js"
import { type Collector, collectorFor, type ReportOptions } from "../domain/Rejected.js"
import { Budget, runWork, type Work } from "../domain/Work.js"
import { decodingEachRow, productTypeOf } from "../input/Decode.js"
import { addPlaces } from "../input/Locate.js"
import { forEachRepeatedKey } from "../input/RepeatedKeys.js"
import * as Source from "../input/Source.js"
import { build } from "../tree/Build.js"
import { combinationCount } from "../tree/Fold.js"
import { gapsOf } from "./Gaps.js"
import { bestOrdered } from "./Reorder.js"
import { duplicateBasePrice, duplicateKey, unpricedCombination, type Warning } from "./Warnings.js"

export interface CheckReport {
  /** Together these hold at most `maxErrors` findings, errors first. */
  readonly errors: ReadonlyArray<ReadError | TreeError>
  readonly warnings: ReadonlyArray<Warning>
  readonly omittedErrors: number
  readonly omittedWarnings: number
  readonly products: number
  readonly rows: number
  /** How many combinations have a price. */
  readonly combinations: bigint
}

type Options = NameOptions & ReportOptions

function* checking(
  input: unknown,
  warnings: Collector<Warning>,
  options: Options,
): Work<Either.Either<CheckReport>> {
  const errors = collectorFor<TreeError>(options)
  const rows = yield* decodingEachRow(input, errors)
  const built = yield* build(rows, options, errors)
  const { products, keyOf } = built.tree

  // A gap may be no more than a refused row, so such products are searched once their rows are mended.
  const incomplete = new Set(built.incomplete)
  rows.forEach((row, index) => {
    const productType = row === undefined && Array.isArray(input) ? productTypeOf(input[index]) : undefined
    if (productType !== undefined) incomplete.add(keyOf(productType))
  })

  const budget = new Budget(limits["group-work"].maximum)
  let combinations = 0n
  for (const [key, product] of products) {
    combinations += combinationCount(product)
    for (const row of product.rows) {
      const earlier = row.overlaps
      if (earlier?.basePrice === row.basePrice) warnings.add(() => duplicateBasePrice(row, earlier))
    }
    if (incomplete.has(key) || budget.isExhausted) continue
    const [ordered = product] = (yield* bestOrdered([product])).products
    const gaps = gapsOf(ordered, budget)
    if (budget.isExhausted)
      errors.add(() => limitExceeded("group-work", { path: `/${product.rows[0]?.index}` }))
    else for (const spellOut of gaps) warnings.add(() => unpricedCombination(product, spellOut()))
    if (budget.takePause()) yield
  }

  const shownWarnings = warnings.kept.slice(0, warnings.room - errors.kept.length)
  return Either.right({
    errors: errors.kept,
    warnings: shownWarnings,
    omittedErrors: errors.omitted,
    omittedWarnings: warnings.omitted + warnings.kept.length - shownWarnings.length,
    products: products.size,
    rows: rows.length,
    combinations,
  })
}

/** Finds every error, gap and overlap of a price list, decoded or not. It goes on past bad rows. */
export const checkBasePrices = (
  input: unknown,
  options: NameOptions & ReportOptions = {},
): Effect.Effect<CheckReport> => runWork(() => checking(input, collectorFor(options), options))

const checkSource = (source: Source.Source, options: Options): Effect.Effect<CheckReport> =>
  runWork(() => {
    const warnings = collectorFor<Warning>(options)
    forEachRepeatedKey(source, (details) => warnings.add(() => duplicateKey(source.name, details())))
    return checking(source.value, warnings, options)
  }).pipe(Effect.tap(({ errors, warnings }) => addPlaces(source.name, source.text, [...errors, ...warnings])))

const nothingRead = {
  warnings: [],
  omittedErrors: 0,
  omittedWarnings: 0,
  products: 0,
  rows: 0,
  combinations: 0n,
}

/** `checkBasePrices` for a file, with positions and repeated keys. An unreadable file is a finding too. */
export const checkFile = (
  path: string,
  options: NameOptions & ReportOptions = {},
): Effect.Effect<CheckReport, never, FileSystem> =>
  Effect.matchEffect(Source.read(path), {
    onFailure: (error) => Effect.succeed({ ...nothingRead, errors: [error] }),
    onSuccess: (source) => checkSource(source, options),
  })
