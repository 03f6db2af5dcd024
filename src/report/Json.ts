// The JSON that the command prints, as plain data.

import * as Either from "effect/Either"
import type { CheckResult } from "../analysis/Check.js"
import type { PriceChange } from "../analysis/Diff.js"
import type { CartCounts, LossCause, ProductImpact } from "../analysis/Impact.js"
import { withOtherFields } from "../decode/OtherFields.js"
import type {
  BasePrice,
  CartLine,
  Discount,
  OptionValues,
  PricedAs,
  ProductDiscounts,
  Quote,
  QuoteCharge,
  QuoteLine,
} from "../domain/Model.js"
import type { PricedPerChange } from "../domain/Money.js"
import type { Finding } from "../domain/Place.js"
import type { ForQuantity, QuantityRange } from "../domain/Quantities.js"
import type { PricedCell, SheetReading, TableReading } from "../domain/Reading.js"
import { isRejected, type Rejected } from "../domain/Rejected.js"
import { type TermsJson, termsToJson } from "../domain/Terms.js"
import type { JsonLineResult } from "../pipeline/streams/Batch.js"
import type { Impact } from "../pipeline/streams/Impact.js"
import type { Totals } from "../pricing/Totals.js"
import { clipped, kebabCase } from "../support/Text.js"

/** A charge of a `QuoteLineJson`. */
export interface QuoteChargeJson {
  readonly "product-type": string
  readonly "base-price": number
  readonly "priced-per"?: number
  readonly measure?: number
  readonly "priced-as"?: PricedAs
  readonly quantity: number
  readonly total: number
  readonly row: number
}

/** A line of a `QuoteJson`. `markup` is cents a unit. */
export interface QuoteLineJson {
  readonly "product-type": string
  readonly "base-price": number
  readonly markup: number
  readonly "unit-price": number
  readonly "priced-per"?: number
  readonly measure?: number
  readonly quantity: number
  readonly "discount-percent"?: number
  readonly discount?: number
  readonly charges?: ReadonlyArray<QuoteChargeJson>
  readonly total: number
  readonly row: number
}

/** A quote as `--json` prints it, in cents. */
export interface QuoteJson {
  readonly total: number
  readonly "base-total": number
  readonly "markup-total": number
  readonly "discount-total"?: number
  readonly "charge-total"?: number
  readonly lines: ReadonlyArray<QuoteLineJson>
}

/** An error, a warning or a note. Its facts are there too, under their names in kebab-case. */
export interface FindingJson {
  readonly _tag: string
  readonly message: string
  /** The start of `message`, which says what is wrong. The rest says what to do. */
  readonly problem?: string
  readonly file?: string
  readonly path?: string
  readonly line?: number
  readonly column?: number
  readonly cell?: string
  readonly table?: string
  readonly [fact: string]: unknown
}

/** An error report: the errors that are shown, and how many more there are. */
export interface ErrorsJson {
  readonly errors: ReadonlyArray<FindingJson>
  readonly omitted: number
}

/** The findings and the size of a list, as `cart-pricer check --json` prints them. */
export interface CheckJson extends ErrorsJson {
  readonly warnings: ReadonlyArray<FindingJson>
  readonly notes: ReadonlyArray<FindingJson>
  readonly products: number
  readonly rows: number
  /** Digits, because it can pass what a JSON number holds. */
  readonly combinations: string
  readonly reading?: ReadingJson
  /** These two only for a price book. */
  readonly tables?: CheckResult["tables"]
  readonly readings?: ReadonlyArray<ReadingJson & Pick<TableReading, "table" | "file" | "rows" | "columns">>
}

/** The `lowest` or the `highest` price of a `ReadingJson`. */
export interface PricedCellJson extends Pick<PricedCell, "cell" | "shown"> {
  readonly "product-type": string
  readonly "base-price": number
  readonly "priced-per"?: number
}

/** How a sheet was read, as `cart-pricer check --json` prints it. */
export interface ReadingJson
  extends Omit<
    SheetReading,
    "otherSheets" | "headerRow" | "passedOver" | "lowest" | "highest" | "oneProduct" | "breaks"
  > {
  readonly "one-product"?: boolean
  readonly breaks?: {
    readonly "product-type": string
    readonly options: OptionValues
    readonly prices: ReadonlyArray<{ readonly "for-quantity": QuantityRange; readonly "base-price": number }>
    readonly "priced-per"?: number
    readonly omitted: number
  }
  readonly lowest?: PricedCellJson
  readonly highest?: PricedCellJson
  readonly "other-sheets": SheetReading["otherSheets"]
  readonly "header-row": number
  readonly "passed-over": SheetReading["passedOver"]
}

/** A group of combinations whose price has changed. `null` is unpriced. */
export interface ChangeJson {
  readonly "product-type": string
  readonly options: OptionValues
  readonly "for-quantity"?: QuantityRange
  readonly "priced-per"?: PricedPerChange
  readonly old: number | null
  readonly new: number | null
}

/** A line that `cart-pricer batch` prints. */
export type BatchLineJson = { readonly line: number; readonly id?: string | number } & (
  | { readonly total: number }
  | { readonly errors: ReadonlyArray<FindingJson>; readonly omitted?: number }
)

/** A line of a cart file, in canonical form. */
export interface CartLineJson {
  readonly "product-type": string
  readonly options?: Readonly<Record<string, string>>
  readonly "artist-markup": number
  readonly quantity: number
}

/** A row of a price list file, in canonical form. */
export interface BasePriceJson extends TermsJson {
  readonly "product-type": string
  readonly options: OptionValues
  readonly "for-quantity"?: ForQuantity
  readonly "base-price": number
}

/** An entry of a discount file, in canonical form. */
export interface ProductDiscountsJson {
  readonly "product-type": string
  readonly discounts: ReadonlyArray<Discount>
}

export const productDiscountsToJson = ({
  productType,
  discounts,
}: ProductDiscounts): ProductDiscountsJson => ({
  "product-type": productType,
  discounts,
})

export const cartLineToJson = (line: CartLine): CartLineJson =>
  withOtherFields(
    {
      "product-type": line.productType,
      options: line.options,
      "artist-markup": line.artistMarkup,
      quantity: line.quantity,
    },
    line,
  )

/** One of the rows that `cart-pricer convert` prints. */
export const basePriceToJson = (row: BasePrice): BasePriceJson => ({
  "product-type": row.productType,
  options: row.options,
  ...(row.forQuantity && { "for-quantity": row.forQuantity }),
  "base-price": row.basePrice,
  ...termsToJson(row),
})

export const quoteChargeToJson = (charge: QuoteCharge): QuoteChargeJson => ({
  "product-type": charge.productType,
  "base-price": charge.basePrice,
  ...(charge.pricedPer !== undefined && { "priced-per": charge.pricedPer }),
  ...(charge.measure !== undefined && { measure: charge.measure }),
  ...(charge.pricedAs && { "priced-as": charge.pricedAs }),
  quantity: charge.quantity,
  total: charge.total,
  row: charge.row,
})

export const quoteLineToJson = (line: QuoteLine): QuoteLineJson => ({
  "product-type": line.productType,
  "base-price": line.basePrice,
  markup: line.markup,
  "unit-price": line.unitPrice,
  ...(line.pricedPer !== undefined && { "priced-per": line.pricedPer }),
  ...(line.measure !== undefined && { measure: line.measure }),
  quantity: line.quantity,
  ...(line.discountPercent !== undefined && { "discount-percent": line.discountPercent }),
  ...(line.discount !== undefined && { discount: line.discount }),
  ...(line.charges && { charges: line.charges.map(quoteChargeToJson) }),
  total: line.total,
  row: line.row,
})

const totalsToJson = ({ total, baseTotal, markupTotal, discountTotal, chargeTotal }: Totals): TotalsJson => ({
  total,
  "base-total": baseTotal,
  "markup-total": markupTotal,
  ...(discountTotal !== undefined && { "discount-total": discountTotal }),
  ...(chargeTotal !== undefined && { "charge-total": chargeTotal }),
})

/** What `cart-pricer CART PRICES --json` prints. To keep the explanation of `explainCart`, use `explainedQuoteToJson`. */
export const quoteToJson = (quote: Quote): QuoteJson => ({
  ...totalsToJson(quote),
  lines: quote.lines.map(quoteLineToJson),
})

const longestText = 1000
const longestList = 100

/** A report repeats users' names and lists for each error, so it could dwarf its input. */
const shortened = (fact: unknown): unknown => {
  if (typeof fact === "string") return clipped(fact, longestText)
  if (Array.isArray(fact)) return fact.slice(0, longestList).map(shortened)
  if (typeof fact !== "object" || fact === null) return fact
  return Object.fromEntries(
    Object.entries(fact).map(([name, value]) => [clipped(name, longestText), shortened(value)]),
  )
}

const notFacts = new Set(["name", "problem", "remedy", "advice", "message", "position", "earlierPosition"])

export const findingToJson = (finding: Finding): FindingJson => {
  const { _tag, message, problem, position } = finding
  const facts = Object.entries(finding)
    .filter(([name, fact]) => fact !== undefined && !notFacts.has(name))
    .map(([name, fact]) => [
      kebabCase(name),
      // A gap must be whole to be exact.
      _tag === "UnpricedCombination" ? fact : shortened(fact),
    ])
  return {
    _tag,
    message,
    problem,
    ...Object.fromEntries(facts),
    ...(position && { line: position.line, column: position.column }),
  }
}

/** The command's error report, for one error or for all of a stage's. */
export const errorsToJson = (failure: Finding | Rejected<Finding>): ErrorsJson =>
  isRejected(failure)
    ? { errors: failure.errors.map(findingToJson), omitted: failure.omitted }
    : { errors: [findingToJson(failure)], omitted: 0 }

/** A line of `cart-pricer batch`. */
export const batchLineToJson = ({ line, id, quote }: JsonLineResult): BatchLineJson => {
  if (Either.isRight(quote))
    return id === undefined ? { line, total: quote.right.total } : { line, id, total: quote.right.total }
  const { errors, omitted } = errorsToJson(quote.left)
  return { line, ...(id !== undefined && { id }), errors, ...(omitted > 0 && { omitted }) }
}

const pricedCellToJson = ({
  cell,
  shown,
  productType,
  basePrice,
  pricedPer,
}: PricedCell): PricedCellJson => ({
  cell,
  shown,
  "product-type": productType,
  "base-price": basePrice,
  ...(pricedPer !== undefined && { "priced-per": pricedPer }),
})

const breaksToJson = ({
  productType,
  options,
  prices,
  pricedPer,
  omitted,
}: NonNullable<SheetReading["breaks"]>) => ({
  "product-type": productType,
  options,
  prices: prices.map(({ forQuantity, basePrice }) => ({
    "for-quantity": forQuantity,
    "base-price": basePrice,
  })),
  ...(pricedPer !== undefined && { "priced-per": pricedPer }),
  omitted,
})

const readingToJson = ({
  otherSheets,
  headerRow,
  passedOver,
  lowest,
  highest,
  oneProduct,
  breaks,
  ...fields
}: SheetReading): ReadingJson => ({
  ...fields,
  ...(oneProduct && { "one-product": oneProduct }),
  ...(breaks && { breaks: breaksToJson(breaks) }),
  ...(lowest && { lowest: pricedCellToJson(lowest) }),
  ...(highest && { highest: pricedCellToJson(highest) }),
  "other-sheets": otherSheets,
  "header-row": headerRow,
  "passed-over": passedOver,
})

/** What `cart-pricer check --json` prints. */
export const checkToJson = (report: CheckResult<Finding>): CheckJson => ({
  ...(report.reading && { reading: readingToJson(report.reading) }),
  ...(report.tables && { tables: report.tables }),
  ...(report.readings && {
    readings: report.readings.map((each) => ({
      table: each.table,
      file: each.file,
      rows: each.rows,
      columns: each.columns,
      ...readingToJson(each),
    })),
  }),
  errors: report.errors.map(findingToJson),
  warnings: report.warnings.map(findingToJson),
  notes: report.notes.map(findingToJson),
  omitted: report.omittedErrors + report.omittedWarnings + report.omittedNotes,
  products: report.products,
  rows: report.rows,
  combinations: String(report.combinations),
})

/** One of the `changes` that `cart-pricer diff --json` prints. */
export const changeToJson = (change: PriceChange): ChangeJson => ({
  "product-type": change.productType,
  options: change.options,
  ...(change.forQuantity && { "for-quantity": change.forQuantity }),
  ...(change.pricedPer && { "priced-per": change.pricedPer }),
  old: change.old,
  new: change.new,
})

/** Sums of cents, under the names that a quote has for them. */
export type TotalsJson = Omit<QuoteJson, "lines">

/** What `cart-pricer impact --json` prints. */
export interface ImpactJson extends CartCounts {
  readonly old: TotalsJson
  readonly new: TotalsJson
  readonly products: ReadonlyArray<{ readonly "product-type": string } & Omit<ProductImpact, "productType">>
  readonly "loss-causes": ReadonlyArray<LossCause>
  readonly "lost-carts": ReadonlyArray<BatchLineJson>
}

/** An `Impact` as `cart-pricer impact --json` prints it. */
export const impactToJson = ({
  old,
  new: now,
  products,
  lossCauses,
  lostCarts,
  ...counts
}: Impact): ImpactJson => ({
  ...counts,
  old: totalsToJson(old),
  new: totalsToJson(now),
  products: products.map(({ productType, ...sums }) => ({ "product-type": productType, ...sums })),
  "loss-causes": lossCauses,
  "lost-carts": lostCarts.map(batchLineToJson),
})
