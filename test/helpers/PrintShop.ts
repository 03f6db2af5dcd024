// Random lists and carts of a print shop, and what they cost by the contract's words, in BigInt. It shares no code with the library.
import type { BasePrice, BasePrices, Cart, CartLine, Discounts, QuoteOptions, Rounding } from "cart-pricer"
import * as fc from "effect/FastCheck"
import { max } from "./Data.js"

const garments = ["tee", "cap"]
const values = ["1", "2"]

const small = fc.nat(5000)
const huge = fc.oneof(small, fc.integer({ min: 2 ** 44, max: 2 ** 49 }), fc.integer({ min: max - 9, max }))

/** One row for each value and each break. */
const rowsOf = (
  fields: Omit<BasePrice, "options" | "basePrice">,
  option: string | undefined,
  price: fc.Arbitrary<number>,
) =>
  fc.tuple(fc.subarray([4, 9, 20]), fc.array(price, { minLength: 8, maxLength: 8 })).map(
    ([starts, prices]): BasePrices =>
      (option === undefined ? [{}] : values.map((value) => ({ [option]: [value] }))).flatMap((options, at) =>
        [1, ...starts].map((from, step) => ({
          ...fields,
          options,
          ...(from > 1 && { forQuantity: { from } }),
          basePrice: prices[4 * at + step] ?? 0,
        })),
      ),
  )

const pricedPer = fc.constantFrom({}, {}, { pricedPer: 2 }, { pricedPer: 12 }, { pricedPer: 1000 })
const targets = fc.subarray(garments, { minLength: 1 })

const jobTerms = (
  option: string | undefined,
): fc.Arbitrary<Pick<BasePrice, "defaultOptions" | "countedPer">> =>
  fc.record(
    {
      ...(option && { defaultOptions: fc.constantFrom(...values).map((value) => ({ [option]: value })) }),
      countedPer: fc.subarray(["design", "size", "front"], { minLength: 1 }),
    },
    { requiredKeys: [], noNullPrototype: true },
  )

const listOf = (price: fc.Arbitrary<number>): fc.Arbitrary<BasePrices> => {
  const garment = (productType: string) =>
    pricedPer.chain((per) => rowsOf({ productType, ...per }, "size", price))
  const forEach = (productType: string, option?: string) =>
    fc
      .tuple(targets, pricedPer, jobTerms(option))
      .chain(([addedTo, per, terms]) => rowsOf({ productType, addedTo, ...per, ...terms }, option, price))
  const forOnce = (productType: string, option?: string) =>
    fc
      .tuple(targets, jobTerms(option))
      .chain(([addedOnceTo, terms]) => rowsOf({ productType, addedOnceTo, ...terms }, option, price))
  const charges = [
    forEach("print", "front"),
    forOnce("screens", "front"),
    forEach("label", "neck"),
    forEach("bag"),
    forOnce("artwork"),
  ]
  return fc
    .tuple(...garments.map(garment), ...charges.map((rows) => fc.oneof(rows, rows, fc.constant([]))))
    .map((products) => products.flat())
}

/** Some of its prices are near 2^53, or it has only small ones. */
export const printList: fc.Arbitrary<BasePrices> = fc.oneof(
  { arbitrary: listOf(small), weight: 3 },
  listOf(huge),
)

const value = fc.constantFrom(...values)

export const printCart: fc.Arbitrary<Cart> = fc.array(
  fc.record({
    productType: fc.constantFrom(...garments),
    options: fc.record(
      { size: value, front: value, neck: value, design: value },
      { requiredKeys: ["size"], noNullPrototype: true },
    ),
    artistMarkup: fc.constantFrom(0, 0, 25, 35),
    quantity: fc.oneof(fc.nat(2), fc.nat(15)),
  }),
  { maxLength: 6 },
)

const discounts: Discounts = [
  {
    productType: "tee",
    discounts: [
      { threshold: 3, percent: 15 },
      { threshold: 12, percent: 50 },
    ],
  },
]

export const printOptions: fc.Arbitrary<QuoteOptions> = fc.record({
  rounding: fc.constantFrom("half-up", "half-even"),
  countBy: fc.constantFrom("product", "product", "line"),
  countPer: fc.subarray(["design", "size", "neck"], { maxLength: 2 }),
  discounts: fc.constantFrom(undefined, discounts),
  // A line may ask for a print that its product does not have.
  allowOptions: fc.constant(["front", "neck", "design"]),
})

const divided = (amount: bigint, by: number, rounding: Rounding | undefined): bigint => {
  const [whole, twiceRest] = [amount / BigInt(by), 2n * (amount % BigInt(by))]
  const tieGoesUp = rounding !== "half-even" || whole % 2n === 1n
  return twiceRest > by || (twiceRest === BigInt(by) && tieGoesUp) ? whole + 1n : whole
}

/** The row with the greatest start that the count reaches. */
const rowFor = (
  prices: BasePrices,
  productType: string,
  { options }: CartLine,
  count: number,
): BasePrice | undefined =>
  prices
    .filter((row) => row.productType === productType && (row.forQuantity?.from ?? 0) <= count)
    .filter((row) =>
      Object.entries(row.options).every(([name, offered]) => offered.includes(options[name] ?? "")),
    )
    .sort((a, b) => (b.forQuantity?.from ?? 0) - (a.forQuantity?.from ?? 0))[0]

export interface ExactTotals {
  readonly base: bigint
  readonly markup: bigint
  readonly discount: bigint
  readonly charges: bigint
  /** An amount passes 2^53 − 1 before a division or a discount. */
  readonly isTooLarge: boolean
}

export const exactTotals = (prices: BasePrices, cart: Cart, options: QuoteOptions): ExactTotals => {
  const { rounding, countBy, countPer = [] } = options
  const sums = { base: 0n, markup: 0n, discount: 0n, charges: 0n }
  const undivided: Array<bigint> = []
  const cost = (cents: bigint, quantity: number, row: BasePrice): bigint => {
    undivided.push(cents, cents * BigInt(quantity))
    return divided(cents * BigInt(quantity), row.pricedPer ?? 1, rounding)
  }
  const unitsOf = (lines: Cart): number => lines.reduce((sum, { quantity }) => sum + quantity, 0)

  /** The lines of these products that agree with the one at `index` in these options. */
  const countedWith = (
    lines: Cart,
    index: number,
    productTypes: ReadonlyArray<string>,
    names: ReadonlyArray<string>,
  ) =>
    lines.flatMap((other, at) => {
      const agrees = [...names, ...countPer].every(
        (name) => other.options[name] === lines[index]?.options[name],
      )
      const isIn = countBy === "line" ? at === index : agrees && productTypes.includes(other.productType)
      return isIn ? { ...other, at } : []
    })

  cart.forEach((line, index) => {
    const count = unitsOf(countedWith(cart, index, [line.productType], []))
    const row = rowFor(prices, line.productType, line, count)
    if (row === undefined) throw new Error("Every garment has a price.")
    const base = BigInt(row.basePrice)
    const full = cost(base + divided(base * BigInt(line.artistMarkup), 100, rounding), line.quantity, row)
    const steps =
      options.discounts?.find(({ productType }) => productType === line.productType)?.discounts ?? []
    const percent = steps.findLast(({ threshold }) => threshold <= count)?.percent ?? 0
    sums.base += cost(base, line.quantity, row)
    sums.markup += full - cost(base, line.quantity, row)
    sums.discount += full - divided(full * BigInt(100 - percent), 100, rounding)

    for (const charge of new Map(prices.map((each) => [each.productType, each])).values()) {
      const addedTo = charge.addedTo ?? charge.addedOnceTo ?? []
      const names = Object.keys(charge.options)
      const filled = cart.map((each) => ({ ...each, options: { ...charge.defaultOptions, ...each.options } }))
      const job = countedWith(filled, index, addedTo, charge.countedPer ?? names).filter(({ options }) =>
        names.every((name) => name in options),
      )
      const rowOf = (each: CartLine) => rowFor(prices, charge.productType, each, unitsOf(job))
      const own = addedTo.includes(line.productType) && job.find(({ at }) => at === index)
      const paid = own && rowOf(own)
      if (!paid) continue
      const [dearest] = job
        .filter(({ quantity }) => quantity > 0)
        .sort((a, b) => (rowOf(b)?.basePrice ?? 0) - (rowOf(a)?.basePrice ?? 0))
      if (charge.addedTo) sums.charges += cost(BigInt(paid.basePrice), line.quantity, paid)
      else if (dearest?.at === index) sums.charges += BigInt(paid.basePrice)
    }
  })
  return {
    ...sums,
    isTooLarge: [...undivided, sums.base + sums.markup + sums.charges].some((amount) => amount > max),
  }
}
