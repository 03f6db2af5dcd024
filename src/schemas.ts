// The entry `cart-pricer/schemas`. Everything here is public for good.
export * from "./schemas/Errors.js"
export { BasePrices, Cart, CartLine, Discounts } from "./schemas/Files.js"
export { Quote, QuoteLine } from "./schemas/Quotes.js"
