import * as Schema from "effect/Schema"
import type * as Model from "../domain/Model.js"
import type { QuoteJson, QuoteLineJson } from "../report/Json.js"
import { kindOfPrice, optional, optionalUnder, pricedPer, under, whole } from "./Parts.js"

const cents = whole("cents")

const row = whole("the index of the first row of the price list that matches")

const measure = optional(
  Schema.JsonNumber.annotations({
    description: "the product of the numbers that the price is multiplied by",
  }),
)

const QuoteCharge = Schema.Struct({
  productType: under("product-type", Schema.String),
  basePrice: under("base-price", cents),
  pricedPer,
  measure,
  pricedAs: optionalUnder("priced-as", kindOfPrice),
  quantity: whole("the line's units, or 1 for a charge that is paid once"),
  total: cents,
  row,
}).annotations({ identifier: "QuoteCharge" })

/** What one line costs, encoded as `--json` prints it. */
export const QuoteLine: Schema.Schema<Model.QuoteLine, QuoteLineJson> = Schema.Struct({
  productType: under("product-type", Schema.String),
  basePrice: under("base-price", cents),
  markup: whole("the cents that the artist earns on one unit"),
  unitPrice: under("unit-price", cents),
  pricedPer,
  measure,
  quantity: whole("units"),
  discountPercent: optionalUnder("discount-percent", whole("the percent that was taken off the line")),
  discount: optional(whole("the cents that were taken off the whole line")),
  charges: optional(Schema.Array(QuoteCharge)),
  total: cents,
  row,
}).annotations({ identifier: "QuoteLine" })

/** What a cart costs, encoded as `--json` prints it. */
export const Quote: Schema.Schema<Model.Quote, QuoteJson> = Schema.Struct({
  total: cents,
  baseTotal: under("base-total", cents),
  markupTotal: under("markup-total", whole("the cents that the artists earn, before any discount")),
  discountTotal: optionalUnder("discount-total", cents),
  chargeTotal: optionalUnder("charge-total", cents),
  lines: Schema.Array(QuoteLine),
}).annotations({ identifier: "Quote" })
