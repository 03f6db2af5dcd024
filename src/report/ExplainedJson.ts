// The JSON of `--explain --json`: that of a quote, with what set each price.

import type { Quote } from "../domain/Model.js"
import type { QuantityRange } from "../domain/Quantities.js"
import type { ExplainedCharge, ExplainedLine } from "../pricing/Explain.js"
import type { Source } from "../text/Source.js"
import {
  type QuoteChargeJson,
  type QuoteJson,
  type QuoteLineJson,
  quoteChargeToJson,
  quoteLineToJson,
  quoteToJson,
} from "./Json.js"

/** What a line and a charge both tell of their price. The last three are only for a price from a spreadsheet. */
interface OriginJson {
  readonly "multiplied-by"?: NonNullable<ExplainedLine["multipliedBy"]>
  readonly "banded-by"?: Readonly<Record<string, string>>
  readonly "for-quantity"?: QuantityRange
  readonly "sheet-row"?: number
  readonly sheet?: string
  readonly cell?: string
}

/** A charge of an `ExplainedLineJson`. */
export interface ExplainedChargeJson extends QuoteChargeJson, OriginJson {
  readonly sum?: number
  readonly options: Readonly<Record<string, string>>
  readonly "by-default"?: ReadonlyArray<string>
  readonly once: boolean
  readonly "counted-per"?: Readonly<Record<string, string | null>>
  readonly count: number
}

/** A line of an `ExplainedQuoteJson`. */
export interface ExplainedLineJson extends QuoteLineJson, OriginJson {
  readonly charges?: ReadonlyArray<ExplainedChargeJson>
  readonly "artist-markup": number
  readonly options: Readonly<Record<string, string>>
  readonly ignored: Readonly<Record<string, string>>
  readonly "not-carried"?: ReadonlyArray<{
    readonly "product-type": string
    readonly lacking: ReadonlyArray<string>
  }>
  readonly "counted-per"?: Readonly<Record<string, string>>
  readonly count?: number
}

/** A quote as `--explain --json` prints it, in cents. */
export interface ExplainedQuoteJson extends QuoteJson {
  readonly lines: ReadonlyArray<ExplainedLineJson>
}

const originOf = (
  { multipliedBy, bandedBy, forQuantity, row }: ExplainedLine | ExplainedCharge,
  list: Source | undefined,
): OriginJson => {
  const number = list?.rowNumberOf?.(row)
  return {
    ...(multipliedBy && { "multiplied-by": multipliedBy }),
    ...(bandedBy && { "banded-by": bandedBy }),
    ...(number !== undefined && { "sheet-row": number }),
    ...list?.cellOf?.(row),
    ...(forQuantity && { "for-quantity": forQuantity }),
  }
}

const explainedChargeToJson = (charge: ExplainedCharge, list: Source | undefined): ExplainedChargeJson => ({
  ...quoteChargeToJson(charge),
  options: charge.options,
  ...(charge.byDefault && { "by-default": charge.byDefault }),
  once: charge.once,
  ...(charge.countedPer && { "counted-per": charge.countedPer }),
  ...(charge.sum !== undefined && { sum: charge.sum }),
  ...originOf(charge, list),
  count: charge.count,
})

export const explainedLineToJson = (line: ExplainedLine, list: Source | undefined): ExplainedLineJson => {
  const { charges: _unexplained, ...quoted } = quoteLineToJson(line)
  const notCarried = line.notCarried?.map(({ productType, lacking }) => ({
    "product-type": productType,
    lacking,
  }))
  return {
    ...quoted,
    ...(line.charges && { charges: line.charges.map((charge) => explainedChargeToJson(charge, list)) }),
    "artist-markup": line.artistMarkup,
    options: line.options,
    ignored: line.ignored,
    ...(notCarried && { "not-carried": notCarried }),
    ...(line.countedPer && { "counted-per": line.countedPer }),
    ...originOf(line, list),
    ...(line.count !== undefined && { count: line.count }),
  }
}

/**
 * What `cart-pricer CART PRICES --explain --json` prints, from the result of `explainCart`. If the list was read
 * from a spreadsheet, give its `Source` too, and each price has its `cell`.
 */
export const explainedQuoteToJson = (quote: Quote<ExplainedLine>, list?: Source): ExplainedQuoteJson => ({
  ...quoteToJson({ ...quote, lines: [] }),
  lines: quote.lines.map((line) => explainedLineToJson(line, list)),
})
