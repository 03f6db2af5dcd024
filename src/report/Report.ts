// Results as the command prints them, so that a host can answer in the same way.
export { errorsToText } from "./Diagnostics.js"
export { explainedQuoteToJson } from "./ExplainedJson.js"
export {
  basePriceToJson,
  batchLineToJson,
  changeToJson,
  checkToJson,
  errorsToJson,
  impactToJson,
  quoteToJson,
} from "./Json.js"
export type * from "./Types.js"
