// The entry `cart-pricer/schemas`. Everything here is public for good.
// A host that emits declarations can name our types only if its compiler has seen the other entries. This loads no code.
export type {} from "./index.js"
export {
  type CatalogueProductJson,
  Offer,
  type OfferJson,
  PriceTable,
  type PriceTableEntryJson,
  Products,
} from "./schemas/Catalogue.js"
export * from "./schemas/Errors.js"
export {
  BasePrices,
  Cart,
  CartLine,
  Discounts,
  OfferRequest,
  type OfferRequestJson,
} from "./schemas/Files.js"
export { Quote, QuoteLine } from "./schemas/Quotes.js"
export type {} from "./sheets.js"
