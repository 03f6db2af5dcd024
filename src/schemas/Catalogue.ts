import * as Schema from "effect/Schema"
import type * as Offers from "../catalogue/Offer.js"
import type { PriceTableEntry } from "../catalogue/PriceTable.js"
import type { CatalogueProduct } from "../catalogue/Products.js"
import type { OptionValues, PricedAs } from "../domain/Model.js"
import type { QuantityRange } from "../domain/Quantities.js"
import { kindOfPrice, namesTo, optional, optionalUnder, pricedPer, under, whole } from "./Parts.js"

/** A product as `Products` encodes it. */
export interface CatalogueProductJson {
  readonly "product-type": string
  readonly options: OptionValues
  readonly "multiplied-by"?: ReadonlyArray<string>
  readonly "banded-by"?: ReadonlyArray<string>
  readonly charges: ReadonlyArray<
    Omit<CatalogueProductJson, "charges"> & {
      readonly once: boolean
      readonly "priced-as"?: PricedAs
      readonly "default-options"?: Readonly<Record<string, string>>
      readonly "counted-per"?: ReadonlyArray<string>
    }
  >
}

/** An offer as `Offer` encodes it, in cents. */
export interface OfferJson {
  readonly "product-type": string
  readonly options: OptionValues
  readonly lowest?: number
  readonly highest?: number
  readonly breaks?: ReadonlyArray<{ readonly "for-quantity": QuantityRange; readonly "unit-price": number }>
  readonly "priced-per"?: number
}

const productType = under("product-type", Schema.String)
const options = namesTo<ReadonlyArray<string>>(Schema.Array(Schema.String))
const unitPrice = whole("cents, with the markup")

const names: Schema.Schema<ReadonlyArray<string>> = Schema.Array(Schema.String)
const listed = {
  productType,
  options,
  multipliedBy: optionalUnder("multiplied-by", names),
  bandedBy: optionalUnder("banded-by", names),
}

const Charge = Schema.Struct({
  ...listed,
  once: Schema.Boolean,
  pricedAs: optionalUnder("priced-as", kindOfPrice),
  defaultOptions: optionalUnder("default-options", namesTo(Schema.String)),
  countedPer: optionalUnder("counted-per", names),
}).annotations({
  identifier: "CatalogueCharge",
})
const Product = Schema.Struct({ ...listed, charges: Schema.Array(Charge) }).annotations({
  identifier: "CatalogueProduct",
})

/** What `Catalogue.products` gives. */
export const Products: Schema.Schema<
  ReadonlyArray<CatalogueProduct>,
  ReadonlyArray<CatalogueProductJson>
> = Schema.Array(Product).annotations({ identifier: "Products" })

const forQuantity = under(
  "for-quantity",
  Schema.Struct({ from: whole("units", 1), to: optional(whole("units", 1)) }),
)

const Break = Schema.Struct({ forQuantity, unitPrice: under("unit-price", unitPrice) })

/** What `Catalogue.offer` gives. */
export const Offer: Schema.Schema<Offers.Offer, OfferJson> = Schema.Struct({
  productType,
  options,
  lowest: optional(unitPrice),
  highest: optional(unitPrice),
  breaks: optional(Schema.Array(Break)),
  pricedPer,
}).annotations({ identifier: "Offer" })

/** An entry of a price table as `PriceTable` encodes it, in cents. */
export interface PriceTableEntryJson {
  readonly "for-quantity": QuantityRange
  readonly "unit-price": number
  readonly "once-total": number
  readonly "once-percent"?: number
  readonly minimum?: number
  readonly "priced-per"?: number
}

/** What `Catalogue.priceTable` gives. */
export const PriceTable: Schema.Schema<
  ReadonlyArray<PriceTableEntry>,
  ReadonlyArray<PriceTableEntryJson>
> = Schema.Array(
  Schema.Struct({
    forQuantity,
    unitPrice: under(
      "unit-price",
      whole("cents, with the markup, the discount and the charges for each unit"),
    ),
    onceTotal: under("once-total", whole("the cents of the charges that are paid once")),
    oncePercent: optionalUnder("once-percent", whole("the percent that is then added to the whole")),
    minimum: optional(whole("the cents that the whole has to reach")),
    pricedPer,
  }),
).annotations({ identifier: "PriceTable" })
