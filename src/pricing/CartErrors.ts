// The steps of pricing each pass over the whole cart, but its errors are reported line by line.

import * as Either from "effect/Either"
import type { PriceError } from "../domain/Errors.js"
import { segmentsOf } from "../domain/Place.js"
import { Collector, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import type { SearchAllowance } from "../domain/SearchAllowance.js"

/** The errors of one line come in the order of these fields. */
export interface CartErrors {
  /** A product's count or unit price. */
  readonly ofPrices: Collector<PriceError>
  /** What is wrong with a line whatever its count. */
  readonly ofLines: Collector<PriceError>
  /** A charge's count, and totals. */
  readonly ofTotals: Collector<PriceError>
}

export const cartErrors = (options: ReportOptions, searches?: SearchAllowance): CartErrors => ({
  ofPrices: new Collector(options),
  ofLines: new Collector(options, searches),
  ofTotals: new Collector(options),
})

const lineOf = ({ path }: PriceError): number => Number(segmentsOf(path)[0])

/** The errors if there are any, or else the value. */
export const unlessRefused = <A>(
  { ofPrices, ofLines, ofTotals }: CartErrors,
  value: A,
): Either.Either<A, Rejected<PriceError>> => {
  if (ofPrices.kept.length + ofLines.kept.length + ofTotals.kept.length === 0) return Either.right(value)
  const inOrder = [...ofPrices.kept, ...ofLines.kept, ...ofTotals.kept].sort((a, b) => lineOf(a) - lineOf(b))
  const all = new Collector<PriceError>({ maxErrors: ofLines.room })
  all.addAll(inOrder, ofPrices.omitted + ofLines.omitted + ofTotals.omitted)
  return all.or(value)
}
