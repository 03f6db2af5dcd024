// Slow and obvious answers, which share no code with the library.
import type { BasePrice, BasePrices, Item, OptionValues, Rounding } from "cart-pricer"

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

const valuesOf = ({ productType, options }: BasePrice): string =>
  JSON.stringify([
    productType,
    Object.entries(options)
      .map(([name, values]) => [name, [...new Set(values)].sort()])
      .sort(),
  ])

const firstOf = (row: BasePrice): number => Math.max(1, row.forQuantity?.from ?? 1)

/** The indexes of the rows that price this many of an item. */
export const rowsAt = (prices: BasePrices, item: Item, count: number): Array<number> =>
  matchingRows(prices, item).filter((index) => {
    const row = prices[index]
    if (row === undefined || count < firstOf(row)) return false
    if (row.forQuantity?.to !== undefined) return count <= row.forQuantity.to
    return !prices.some(
      (other) =>
        valuesOf(other) === valuesOf(row) && firstOf(row) < firstOf(other) && firstOf(other) <= count,
    )
  })

export const priceAt = (prices: BasePrices, item: Item, count: number): number | null =>
  prices[rowsAt(prices, item, count)[0] ?? -1]?.basePrice ?? null

/** Every quantity at which a break of the property tests can start or end, and one past them. */
export const quantities: ReadonlyArray<number> = Array.from({ length: 13 }, (_, index) => index + 1)

/** The rows that give some quantity of some combination another price than its first row does. */
export const conflictingBreaks = (prices: BasePrices): Array<number> =>
  prices.flatMap((row, index) => {
    const isOutpriced = (item: Item, count: number): boolean =>
      rowsAt(prices, item, count).includes(index) && priceAt(prices, item, count) !== row.basePrice
    return itemsOf(row).some((item) => quantities.some((count) => isOutpriced(item, count))) ? [index] : []
  })
