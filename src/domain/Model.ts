import type { ForQuantity } from "./Quantities.js"

/** What decides a base price. */
export interface Item {
  readonly productType: string
  /** Option name → value. Only own keys count, and `__proto__` may be one of them. */
  readonly options: Readonly<Record<string, string>>
}

/** One line of a cart. Amounts here and everywhere are whole numbers from 0 to 2^53 − 1. */
export interface CartLine extends Item {
  /** Whole percent of the base price: 20 is 20%. */
  readonly artistMarkup: number
  readonly quantity: number
}

/** What a line's count is: the units of its `product` in the whole cart, all options together, or those of the `line` alone. */
export type CountBy = "product" | "line"

export const countings: ReadonlyArray<CountBy> = ["product", "line"]

/** A line's own quantity, and the count that chooses its break. */
export interface Units {
  readonly quantity: number
  readonly count: number
}

/** The lines that a customer orders. */
export type Cart = ReadonlyArray<CartLine>

/** Option name → values. It stands for every combination of those values. */
export type OptionValues = Readonly<Record<string, ReadonlyArray<string>>>

/** A charge's price is a `percent` of what comes before it, or the `minimum` that this has to reach. */
export type PricedAs = "percent" | "minimum"

export const pricedAsKinds: ReadonlyArray<PricedAs> = ["percent", "minimum"]

export const isPricedAs = (value: unknown): value is PricedAs => pricedAsKinds.some((kind) => kind === value)

/** One row of a price list. */
export interface BasePrice {
  readonly productType: string
  readonly options: OptionValues
  /** Makes the row a break, whose price holds for every unit where the count is within these ends. */
  readonly forQuantity?: ForQuantity | undefined
  /** Cents, for one unit or for `pricedPer` of them. */
  readonly basePrice: number
  /** How many units the price buys, from 1 to 1,000,000. It is the same in all rows of a product. Default: 1. */
  readonly pricedPer?: number | undefined
  /** Options for which a line gives numbers, such as a width and a height. The price is multiplied by each. */
  readonly multipliedBy?: ReadonlyArray<string> | undefined
  /** Options whose values are bands, such as `up to 5,000`. A line's number takes the first band that reaches it. */
  readonly bandedBy?: ReadonlyArray<string> | undefined
  /** Only for a charge: `basePrice` is a whole percent, or a minimum in cents. */
  readonly pricedAs?: PricedAs | undefined
  /** Makes the product a charge, such as a print, that is paid for each unit of these products. */
  readonly addedTo?: ReadonlyArray<string> | undefined
  /** Makes the product a charge, such as a set-up fee, that is paid once for a job of these products. */
  readonly addedOnceTo?: ReadonlyArray<string> | undefined
  /** Only for a charge: the value of each of these options, for a line that does not give it. */
  readonly defaultOptions?: Readonly<Record<string, string>> | undefined
  /** Only for a charge: the options that tell its jobs apart, in place of its own. They need not be priced. */
  readonly countedPer?: ReadonlyArray<string> | undefined
}

/** A price list. Its rows may overlap only at the same price. */
export type BasePrices = ReadonlyArray<BasePrice>

/** A percent off a whole line, where the count reaches a threshold. */
export interface Discount {
  readonly threshold: number
  /** From 0 to 100. */
  readonly percent: number
}

/** The volume discounts of one product. The highest threshold that its count reaches applies. */
export interface ProductDiscounts {
  readonly productType: string
  readonly discounts: ReadonlyArray<Discount>
}

/** A discount file. A product may stand twice, but no threshold may have two percents. */
export type Discounts = ReadonlyArray<ProductDiscounts>

/** What a line pays for one charge, in cents. It is neither marked up nor discounted. */
export interface QuoteCharge {
  /** The charge's own name, as the price list spells it. */
  readonly productType: string
  readonly basePrice: number
  /** Only where it is not 1: how many units `basePrice` buys. */
  readonly pricedPer?: number
  /** Only where the charge has `multipliedBy`: the product of those numbers. */
  readonly measure?: number
  /** With `percent`, `basePrice` is that percent. With `minimum`, `total` is what was lacking to it. */
  readonly pricedAs?: PricedAs
  /** The line's, or 1 for a charge that is paid once. */
  readonly quantity: number
  readonly total: number
  /** The index of the first row of the price list that matches. */
  readonly row: number
}

/** What one line costs, in cents. */
export interface QuoteLine {
  /** As the price list spells it. */
  readonly productType: string
  readonly basePrice: number
  /** What the artist earns on one unit. */
  readonly markup: number
  readonly unitPrice: number
  /** Only where it is not 1: how many units `basePrice`, `markup` and `unitPrice` are for. */
  readonly pricedPer?: number
  /** Only where the product has `multipliedBy`: the product of those numbers. The prices above are before it. */
  readonly measure?: number
  readonly quantity: number
  /** These two only where discounts were given. `discount` is what they took off the whole line. */
  readonly discountPercent?: number
  readonly discount?: number
  /** Only where the list has charges, in its order. One that is paid once is only on the line that pays it. */
  readonly charges?: ReadonlyArray<QuoteCharge>
  /** After the discount, and with the charges. */
  readonly total: number
  /** The index of the first row of the price list that matches. */
  readonly row: number
}

/** What a cart costs, in cents: `total = baseTotal + markupTotal − discountTotal + chargeTotal`. */
export interface Quote<Line extends QuoteLine = QuoteLine> {
  readonly total: number
  readonly baseTotal: number
  /** What the artists earn, before any discount. */
  readonly markupTotal: number
  /** Only where discounts were given. */
  readonly discountTotal?: number
  /** Only where the list has charges. */
  readonly chargeTotal?: number
  /** One for each line of the cart, in its order. */
  readonly lines: ReadonlyArray<Line>
}

/** What settles a doubt about a price list of any format. */
export interface ListOptions {
  /** Fields of JSON rows, or a sheet's columns, rows or sheets, that set no price. One `*` stands for any text. */
  readonly ignore?: ReadonlyArray<string> | undefined
  /** With 0, a JSON price such as `3800.00` is read as the cents that it says. */
  readonly decimals?: number | undefined
}
