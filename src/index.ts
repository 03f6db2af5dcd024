// Everything here is public for good. A test lists it, so that nothing is added by accident.
export { type CheckReport, checkBasePrices, checkFile } from "./analysis/Check.js"
export { diffPrices, type PriceChange } from "./analysis/Diff.js"
export type { DuplicateBasePrice, DuplicateKey, UnpricedCombination, Warning } from "./analysis/Warnings.js"
export {
  AmountTooLarge,
  type CartPricerError,
  ConflictingBasePrice,
  FileNotReadable,
  InconsistentOptions,
  InvalidEncoding,
  InvalidJson,
  InvalidOption,
  InvalidShape,
  LimitExceeded,
  type LookupError,
  MissingBasePrice,
  type ParseError,
  type PriceError,
  type ReadError,
  type TreeError,
} from "./domain/Errors.js"
export type {
  BasePrice,
  BasePrices,
  Cart,
  CartLine,
  Item,
  OptionValues,
  Quote,
  QuoteLine,
} from "./domain/Model.js"
export type { Rounding, RoundingOptions } from "./domain/Money.js"
export type { NameOptions } from "./domain/Names.js"
export type { Position } from "./domain/Place.js"
export { Rejected, type ReportOptions } from "./domain/Rejected.js"
export { decodeBasePrices, decodeBasePricesAll, decodeCart, decodeCartAll } from "./input/Decode.js"
export { readBasePrices, readCart } from "./input/Read.js"
export * as Source from "./input/Source.js"
export { type CartResult, type JsonLineResult, priceCarts, priceJsonLines } from "./pricing/Batch.js"
export { type ExplainedLine, explainCart } from "./pricing/Explain.js"
export { type PricingOptions, priceFiles, priceFilesAll } from "./pricing/Files.js"
export { priceCart, priceCartAll, priceLine } from "./pricing/Price.js"
export * as Report from "./report/Report.js"
export { Pricing, type PricingService } from "./service/Pricing.js"
export { PriceReloader, ReloadFailed, type ReloadStatus } from "./service/Reloader.js"
export * as PriceTree from "./tree/PriceTree.js"
