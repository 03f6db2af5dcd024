// The types of `Report`, which the main entry exports too.
export type { TextOptions } from "./Diagnostics.js"
export type { ExplainedChargeJson, ExplainedLineJson, ExplainedQuoteJson } from "./ExplainedJson.js"
export type {
  BasePriceJson,
  BatchLineJson,
  CartLineJson,
  ChangeJson,
  CheckJson,
  ErrorsJson,
  FindingJson,
  ImpactJson,
  PricedCellJson,
  ProductDiscountsJson,
  QuoteChargeJson,
  QuoteJson,
  QuoteLineJson,
  ReadingJson,
  TotalsJson,
} from "./Json.js"
