// Results as the command prints them, so that a host can answer in the same way.
export { errorsToText, type TextOptions } from "./Diagnostics.js"
export {
  type ExplainedChargeJson,
  type ExplainedLineJson,
  type ExplainedQuoteJson,
  explainedQuoteToJson,
} from "./ExplainedJson.js"
export {
  type BasePriceJson,
  type BatchLineJson,
  basePriceToJson,
  batchLineToJson,
  type CartLineJson,
  type ChangeJson,
  type CheckJson,
  changeToJson,
  checkToJson,
  type ErrorsJson,
  errorsToJson,
  type FindingJson,
  type ImpactJson,
  impactToJson,
  type PricedCellJson,
  type ProductDiscountsJson,
  type QuoteChargeJson,
  type QuoteJson,
  type QuoteLineJson,
  quoteToJson,
  type ReadingJson,
  type TotalsJson,
} from "./Json.js"
