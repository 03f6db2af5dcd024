// Results as the command prints them, so that a host can answer in the same way.
export { errorsToText, type TextOptions } from "./Diagnostics.js"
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
  type QuoteJson,
  type QuoteLineJson,
  quoteToJson,
  type ReadingJson,
  type TotalsJson,
} from "./Json.js"
