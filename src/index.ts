// Everything here is public for good. A test lists it, so that nothing is added by accident.
// A host's declarations cannot name a type through a namespace, so each such type is exported beside it too.
export { type ChargeChange, diffCharges } from "./analysis/ChargeChanges.js"
export { type CheckReport, type CheckResult, checkBasePrices } from "./analysis/Check.js"
export { diffOptions, diffPrices, type OptionChange, type PriceChange } from "./analysis/Diff.js"
export type { CartCounts, LossCause, ProductImpact } from "./analysis/Impact.js"
export { diffKinds, diffTerms, type KindChange, type TermChange } from "./analysis/TermChanges.js"
/** What a product page can show before there is a cart: the products, their options and their prices. */
export * as Catalogue from "./catalogue/Catalogue.js"
export type { Offer } from "./catalogue/Offer.js"
export type { PriceTableEntry } from "./catalogue/PriceTable.js"
export type { CatalogueCharge, CatalogueProduct } from "./catalogue/Products.js"
export type { OfferRequest } from "./catalogue/Request.js"
export {
  decodeBasePrices,
  decodeBasePricesAll,
  decodeCart,
  decodeCartAll,
  decodeDiscounts,
} from "./decode/Decode.js"
export type { CartId } from "./decode/Entry.js"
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
export type { Limit } from "./domain/Limits.js"
export type {
  BasePrice,
  BasePrices,
  Cart,
  CartLine,
  CountBy,
  Discount,
  Discounts,
  Item,
  ListOptions,
  OptionValues,
  PricedAs,
  ProductDiscounts,
  Quote,
  QuoteCharge,
  QuoteLine,
} from "./domain/Model.js"
export type { PricedPerChange, Rounding, RoundingOptions } from "./domain/Money.js"
export type { NameOptions } from "./domain/Names.js"
export type {
  AssumedEncoding,
  EmptyList,
  IgnoredField,
  LiteralWildcard,
  LookAlikeNames,
  Note,
  NoteReason,
  PriceOutlier,
  ZeroPrice,
} from "./domain/Notes.js"
export type {
  Advice,
  Choice,
  Finding,
  Place,
  Position,
  RowDifference,
  SheetColumn,
  SheetSpot,
  TwoRows,
} from "./domain/Place.js"
export type { ForQuantity, QuantityRange } from "./domain/Quantities.js"
export type {
  BookTable,
  PassedOver,
  PassOverReason,
  PricedCell,
  Readings,
  SheetReading,
  TableReading,
} from "./domain/Reading.js"
export { Rejected, type ReportOptions } from "./domain/Rejected.js"
export type { DuplicateBasePrice, DuplicateKey, UnpricedCombination, Warning } from "./domain/Warnings.js"
export { checkFile } from "./pipeline/CheckFile.js"
export { type PricingOptions, priceFiles, priceFilesAll } from "./pipeline/PriceFiles.js"
export { readBasePrices, readCart, readDiscounts } from "./pipeline/ReadFiles.js"
export { onNote } from "./pipeline/source/Notes.js"
/** Parses JSON so that errors can point into it. */
export * as Source from "./pipeline/source/Source.js"
export { type CartResult, type JsonLineResult, priceCarts, priceJsonLines } from "./pipeline/streams/Batch.js"
export {
  type Impact,
  type ImpactOptions,
  impactOfCarts,
  impactOfJsonLines,
} from "./pipeline/streams/Impact.js"
export { type ExplainedCharge, type ExplainedLine, explainCart } from "./pricing/Explain.js"
export { priceCart, priceCartAll, priceLine } from "./pricing/Price.js"
export type { QuoteOptions } from "./pricing/Rules.js"
export type { Totals } from "./pricing/Totals.js"
/** Turns results into what the command prints. */
export * as Report from "./report/Report.js"
export type * from "./report/Types.js"
export { ListRefused, type ReloadBounds, type ReloadCandidate } from "./service/Accept.js"
export type { LastGood } from "./service/LastGood.js"
export { Pricing, type PricingService } from "./service/Pricing.js"
export {
  PriceReloader,
  type ReloaderService,
  ReloadFailed,
  type ReloadOptions,
  type ReloadStatus,
} from "./service/Reloader.js"
export type { PositionsOf, Source as ParsedSource, SourceCell } from "./text/Source.js"
export type { NestedPrices } from "./tree/Fold.js"
export type { PriceTree as Tree } from "./tree/Nodes.js"
/** Builds a price list into a tree, and looks prices up in it. */
export * as PriceTree from "./tree/PriceTree.js"
