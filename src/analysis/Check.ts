import type * as Effect from "effect/Effect"
import { decodeEachRowWork } from "../decode/Decode.js"
import { productTypeOf } from "../decode/Items.js"
import { limitExceeded, type ReadError, type TreeError } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { ListOptions } from "../domain/Model.js"
import type { NameOptions } from "../domain/Names.js"
import type { Note } from "../domain/Notes.js"
import type { Finding } from "../domain/Place.js"
import type { Readings } from "../domain/Reading.js"
import { Collector, type ReportOptions } from "../domain/Rejected.js"
import { duplicateBasePrice, unpricedCombination, type Warning } from "../domain/Warnings.js"
import { Budget, pacer, runInfallibleWork, type Work } from "../support/Work.js"
import { buildTreeWork, overlapOf } from "../tree/Build.js"
import { combinationCount } from "../tree/Fold.js"
import type { PriceTree } from "../tree/Nodes.js"
import { gapsOf } from "./Gaps.js"
import { noteLostCharges } from "./LostCharges.js"
import { noteQuantityOptions } from "./QuantityOptions.js"
import { bestOrdered } from "./Reorder.js"
import { noteList, noteProduct, noteRises } from "./Suspects.js"
import { unknownChargeTargets } from "./UnknownProducts.js"

/** The errors, the warnings and the size of a price list. */
export interface CheckReport<E extends Finding = ReadError | TreeError> {
  /** Together these hold at most `maxErrors` findings, errors first. */
  readonly errors: ReadonlyArray<E>
  readonly warnings: ReadonlyArray<Warning>
  readonly omittedErrors: number
  readonly omittedWarnings: number
  readonly products: number
  readonly rows: number
  /** How many combinations have a price. */
  readonly combinations: bigint
}

/**
 * What every check returns: a `CheckReport`, with notes on what is valid but probably not meant, and for a
 * spreadsheet how it was read.
 */
export interface CheckResult<E extends Finding = ReadError | TreeError> extends CheckReport<E>, Readings {
  /** At most `maxErrors`, apart from the errors and warnings. */
  readonly notes: ReadonlyArray<Note>
  readonly omittedNotes: number
}

/** `JSON.stringify` throws on a bigint, and hosts log these results. In JSON, `combinations` is digits. */
export const loggable = <E extends Finding>(result: CheckResult<E>): CheckResult<E> =>
  Object.defineProperty({ ...result }, "toJSON", {
    value: () => ({ ...result, combinations: String(result.combinations) }),
  })

type Options = ListOptions & NameOptions & ReportOptions

export interface Checked<E extends Finding = TreeError> {
  readonly report: CheckResult<E>
  /** Unless there are errors. */
  readonly tree?: PriceTree | undefined
}

/** The collectors may hold findings already, from reading the list. */
export function* checkWork(
  input: unknown,
  warnings: Collector<Warning>,
  notes: Collector<Note>,
  options: Options,
): Work<Checked> {
  const errors = new Collector<TreeError>(options)
  const rows = yield* decodeEachRowWork(input, options, errors)
  const built = yield* buildTreeWork(rows, options, errors)
  const { products, keyOf } = built.tree

  // A gap may be no more than a refused row, so such products are searched once their rows are mended.
  const incomplete = new Set(built.incomplete)
  rows.forEach((row, index) => {
    const productType = row === undefined && Array.isArray(input) ? productTypeOf(input[index]) : undefined
    if (productType !== undefined) incomplete.add(keyOf(productType))
  })

  if (Array.isArray(input)) noteList(rows, built.tree, notes)
  // A product whose rows were refused is not unknown.
  if (errors.kept.length === 0) for (const note of unknownChargeTargets(built.tree)) notes.add(() => note)
  const budget = new Budget(limits["group-work"].maximum)
  const pace = pacer()
  yield* noteQuantityOptions(products.values(), notes, pace)
  yield* noteLostCharges(built.tree, notes, pace)
  if (built.tree.hasBreaks) yield* noteRises(products.values(), notes, pace)
  for (const [key, product] of products) {
    yield* noteProduct(product, notes, pace)
    for (const row of product.rows) {
      const earlier = built.overlaps.get(row)
      if (earlier?.basePrice === row.basePrice)
        warnings.add(() =>
          duplicateBasePrice({ ...overlapOf(built.tree, row, earlier), basePrice: row.basePrice }),
        )
    }
    if (incomplete.has(key) || budget.isExhausted) continue
    const [ordered = product] = (yield* bestOrdered([product])).products
    const gaps = yield* gapsOf(ordered, budget, pace)
    const path = `/${product.rows[0]?.index}`
    if (budget.isExhausted) errors.add(() => limitExceeded("group-work", { path }))
    for (const gap of budget.isExhausted ? [] : gaps) {
      warnings.add(() => {
        pace.spend(product.rows.length)
        return unpricedCombination(path, product.productType, gap.options(), gap.forQuantity)
      })
      if (pace.takePause()) yield
    }
  }

  const shownWarnings = warnings.kept.slice(0, warnings.room - errors.kept.length)
  const report = {
    errors: errors.kept,
    warnings: shownWarnings,
    omittedErrors: errors.omitted,
    omittedWarnings: warnings.omitted + warnings.kept.length - shownWarnings.length,
    notes: notes.kept,
    omittedNotes: notes.omitted,
    products: products.size,
    rows: rows.length,
    combinations: yield* combinationCount(products.values(), pace),
  }
  return { report, tree: errors.kept.length === 0 ? built.tree : undefined }
}

/**
 * Finds every error, gap and overlap of a price list, decoded or not. It goes on past bad rows.
 *
 * @example
 * const { errors, warnings, notes } = yield* checkBasePrices(rows)
 */
export const checkBasePrices = (
  input: unknown,
  options: ListOptions & NameOptions & ReportOptions = {},
): Effect.Effect<CheckResult> =>
  runInfallibleWork(function* () {
    const { report } = yield* checkWork(input, new Collector(options), new Collector(options), options)
    return loggable(report)
  })
