import {
  type BasePrice,
  type BasePrices,
  type CartLine,
  type NameOptions,
  PriceTree,
  type ProductDiscounts,
} from "cart-pricer"
import * as Effect from "effect/Effect"
import { crossingOptions, times } from "./Sequences.js"

export const max: number = Number.MAX_SAFE_INTEGER

export const row = (productType: string, options: BasePrice["options"], basePrice: number): BasePrice => ({
  productType,
  options,
  basePrice,
})

/** The row as a break. */
export const at = (base: BasePrice, from: number | undefined, to?: number): BasePrice => ({
  ...base,
  forQuantity: { ...(from !== undefined && { from }), ...(to !== undefined && { to }) },
})

/** The row as a charge for each unit of these products. */
export const each = (base: BasePrice, ...addedTo: ReadonlyArray<string>): BasePrice => ({ ...base, addedTo })

/** The row as a charge that is paid once. */
export const once = (base: BasePrice, ...addedOnceTo: ReadonlyArray<string>): BasePrice => ({
  ...base,
  addedOnceTo,
})

export const per = (base: BasePrice, pricedPer: number): BasePrice => ({ ...base, pricedPer })

export const line = (
  productType: string,
  options: CartLine["options"] = {},
  artistMarkup = 0,
  quantity = 1,
): CartLine => ({ productType, options, artistMarkup, quantity })

export const off = (
  productType: string,
  ...steps: ReadonlyArray<readonly [threshold: number, percent: number]>
): ProductDiscounts => ({
  productType,
  discounts: steps.map(([threshold, percent]) => ({ threshold, percent })),
})

/** What plain JavaScript can hand over. The cast is the point. */
export const untyped = <A>(value: unknown): A => value as A

export const treeOf = (prices: BasePrices, options?: NameOptions): PriceTree.PriceTree =>
  Effect.runSync(PriceTree.make(prices, options))

/** Dark xl hoodies have no price. */
export const shop: BasePrices = [
  row("hoodie", { size: ["small", "large"], colour: ["white", "dark"] }, 3800),
  row("hoodie", { size: ["xl", "2xl"], colour: ["white"] }, 4108),
  row("hoodie", { size: ["2xl"], colour: ["dark"] }, 4368),
  row("sticker", { size: ["small"] }, 250),
  row("leggings", {}, 5000),
]

/** Lines or rows as a file has them. */
export const toFileForm = (items: ReadonlyArray<CartLine | BasePrice>): Array<Record<string, unknown>> =>
  items.map((item) => ({
    "product-type": item.productType,
    options: item.options,
    ...("basePrice" in item
      ? {
          ...(item.forQuantity && { "for-quantity": item.forQuantity }),
          "base-price": item.basePrice,
          ...(item.pricedPer && { "priced-per": item.pricedPer }),
          ...(item.addedTo && { "added-to": item.addedTo }),
          ...(item.addedOnceTo && { "added-once-to": item.addedOnceTo }),
          ...(item.defaultOptions && { "default-options": item.defaultOptions }),
          ...(item.countedPer && { "counted-per": item.countedPer }),
        }
      : { "artist-markup": item.artistMarkup, quantity: item.quantity }),
  }))

/** One item a line, so that item `i` starts at line `i + 2`, column 1. */
export const toFile = (items: ReadonlyArray<CartLine | BasePrice>): string =>
  `[\n${toFileForm(items)
    .map((item) => JSON.stringify(item))
    .join(",\n")}\n]\n`

export const encodings: Readonly<Record<string, (text: string) => Uint8Array>> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 LE with a BOM": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16 BE with a BOM": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
}

/** n such rows need 2^n nodes. */
export const crossing = (count: number): BasePrices =>
  times(count, (index) => row("p", { ...crossingOptions(count, index), z: [`${index}`] }, index))

export const diagonal = (productType: string, size: number): BasePrices =>
  times(size, (index) => row(productType, { a: [`${index}`], b: [`${index}`] }, index))
