// The entry `cart-pricer/schemas`. Everything here is public for good.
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
