// What a product page can show before there is a cart. It only reads a tree.
export { type Offer, offer } from "./Offer.js"
export { type PriceTableEntry, priceTable } from "./PriceTable.js"
export { type CatalogueCharge, type CatalogueProduct, products } from "./Products.js"
export { decodeRequest, type OfferRequest } from "./Request.js"
