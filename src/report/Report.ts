// Results as the command prints them, so that a host can answer in the same way.
export { errorsToText, type TextOptions } from "./Diagnostics.js"
export { type ImpactJson, impactToJson, type TotalsJson } from "./ImpactJson.js"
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
  type PricedCellJson,
  type QuoteJson,
  type QuoteLineJson,
  quoteToJson,
  type ReadingJson,
} from "./Json.js"
