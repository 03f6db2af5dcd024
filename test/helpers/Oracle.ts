// Slow and obvious answers, which share no code with the library.
import type { BasePrices, Item, OptionValues, Rounding } from "cart-pricer"

export const exactMarkup = (base: number, percent: number, rounding: Rounding): bigint => {
  const hundredths = BigInt(base) * BigInt(percent)
  const [whole, rest] = [hundredths / 100n, hundredths % 100n]
  const tieGoesUp = rounding === "half-up" || whole % 2n === 1n
  return rest > 50n || (rest === 50n && tieGoesUp) ? whole + 1n : whole
}

/** The indexes of the rows that price an item. */
export const matchingRows = (prices: BasePrices, item: Item): Array<number> =>
  prices.flatMap(({ productType, options }, index) =>
    productType === item.productType &&
    Object.entries(options).every(([name, values]) => values.some((value) => value === item.options[name]))
      ? [index]
      : [],
  )

export const scanPrice = (prices: BasePrices, item: Item): number | null =>
  prices[matchingRows(prices, item)[0] ?? -1]?.basePrice ?? null

/** Every item that a row, a gap or a change stands for. */
export const itemsOf = (group: { productType: string; options: OptionValues }): Array<Item> =>
  Object.entries(group.options)
    .reduce<Array<Item["options"]>>(
      (partial, [name, values]) =>
        partial.flatMap((some) => values.map((value) => ({ ...some, [name]: value }))),
      [{}],
    )
    .map((options) => ({ productType: group.productType, options }))

/** Every combination of the values that each product's rows list. */
export const offeredItems = (prices: BasePrices): Array<Item> =>
  [...new Set(prices.map((row) => row.productType))].flatMap((productType) => {
    const offered = new Map<string, Array<string>>()
    for (const row of prices.filter((each) => each.productType === productType)) {
      for (const [name, values] of Object.entries(row.options)) {
        offered.set(name, [...new Set([...(offered.get(name) ?? []), ...values])])
      }
    }
    return itemsOf({ productType, options: Object.fromEntries(offered) })
  })

/** The same for equal items, whatever the order of their options. */
export const labelOf = ({ productType, options }: Item): string =>
  JSON.stringify([productType, Object.entries(options).sort()])

/** The rows that give some combination another price than its first row does. */
export const conflictingRows = (prices: BasePrices): Array<number> =>
  prices.flatMap((row, index) =>
    itemsOf(row).some((item) => scanPrice(prices, item) !== row.basePrice) ? [index] : [],
  )
