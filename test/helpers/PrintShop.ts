// Random lists and carts of a print shop, and what they cost by the manual's words, in BigInt. It shares no code with the library.
import type { BasePrice, BasePrices, Cart, CartLine, Discounts, QuoteOptions, Rounding } from "cart-pricer"
import * as fc from "effect/FastCheck"
import { max } from "./Data.js"

const garments = ["tee", "cap"]
const values = ["1", "2"]
const bands = ["up to 5", "6 - 10", "11+"]

const small = fc.nat(5000)
const huge = fc.oneof(small, fc.integer({ min: 2 ** 44, max: 2 ** 49 }), fc.integer({ min: max - 9, max }))

/** One row for each value and each break. */
const rowsOf = (
  fields: Omit<BasePrice, "options" | "basePrice">,
  option: string | undefined,
  price: fc.Arbitrary<number>,
) =>
  fc.tuple(fc.subarray([4, 9, 20]), fc.array(price, { minLength: 12, maxLength: 12 })).map(
    ([starts, prices]): BasePrices =>
      (option === undefined
        ? [{}]
        : (fields.bandedBy ? bands : values).map((value) => ({ [option]: [value] }))
      ).flatMap((options, at) =>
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
      countedPer: fc.subarray(["design", "size", "front", "hours"], { minLength: 1 }),
    },
    { requiredKeys: [], noNullPrototype: true },
  )

type Terms = Partial<Pick<BasePrice, "multipliedBy" | "bandedBy" | "pricedAs">>

const listOf = (price: fc.Arbitrary<number>): fc.Arbitrary<BasePrices> => {
  const measure = fc.constantFrom<Terms>({}, {}, { multipliedBy: ["width", "height"] })
  const garment = (productType: string) =>
    fc
      .tuple(pricedPer, measure)
      .chain(([per, terms]) => rowsOf({ productType, ...per, ...terms }, "size", price))
  const charge =
    (field: "addedTo" | "addedOnceTo") =>
    (productType: string, option?: string, own: Terms = {}) => {
      const mayBePer = !own.pricedAs && (field === "addedTo" || own.multipliedBy)
      const amounts = { percent: fc.nat(120), minimum: fc.oneof(fc.constant(9000), fc.nat(60_000)) }
      return fc
        .tuple(targets, mayBePer ? pricedPer : fc.constant({}), jobTerms(option ?? own.multipliedBy?.[0]))
        .chain(([names, per, terms]) =>
          rowsOf(
            { productType, [field]: names, ...per, ...terms, ...own },
            option,
            own.pricedAs ? amounts[own.pricedAs] : price,
          ),
        )
    }
  const [forEach, forOnce] = [charge("addedTo"), charge("addedOnceTo")]
  const [percent, minimum] = [{ pricedAs: "percent" }, { pricedAs: "minimum" }] as const
  const charges = [
    forEach("print", "front"),
    forOnce("screens", "front"),
    forEach("label", "neck"),
    forEach("bag"),
    forOnce("artwork", undefined, { multipliedBy: ["hours"] }),
    forEach("hem", undefined, { multipliedBy: ["width"] }),
    forEach("logo", "stitches", { bandedBy: ["stitches"] }),
    forOnce("digitizing", "stitches", { bandedBy: ["stitches"] }),
    forEach("small", undefined, minimum),
    forEach("smaller", "neck", minimum),
    forEach("foil", "front", percent),
    forEach("soft", undefined, percent),
    forOnce("rush", "neck", percent),
    forOnce("service", undefined, percent),
    forOnce("order", undefined, minimum),
    forOnce("run", "front", minimum),
  ]
  return fc
    .tuple(...garments.map(garment), ...charges.map((rows) => fc.oneof(rows, fc.constant([]))))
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
      {
        size: value,
        front: value,
        neck: value,
        design: value,
        width: fc.constantFrom("1", "2.5", "0.333"),
        height: fc.constantFrom("3", "1.005"),
        hours: fc.constantFrom("0", "1", "1.0", "1.5", "2"),
        stitches: fc.constantFrom("1", "5", "5.0", "5.5", "10", "11"),
      },
      { requiredKeys: ["size", "width", "height"], noNullPrototype: true },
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
  allowOptions: fc.constant(["front", "neck", "design", "width", "height", "hours", "stitches"]),
})

const divided = (amount: bigint, by: number | bigint, rounding: Rounding | undefined): bigint => {
  const [whole, twiceRest] = [amount / BigInt(by), 2n * (amount % BigInt(by))]
  const tieGoesUp = rounding !== "half-even" || whole % 2n === 1n
  return twiceRest > by || (twiceRest === BigInt(by) && tieGoesUp) ? whole + 1n : whole
}

const bandOf = (number: number): string => (number <= 5 ? "up to 5" : number <= 10 ? "6 - 10" : "11+")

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
      Object.entries(row.options).every(([name, offered]) =>
        offered.includes(row.bandedBy ? bandOf(Number(options[name])) : (options[name] ?? "")),
      ),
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

const sumOf = (amounts: ReadonlyArray<bigint>): bigint => amounts.reduce((sum, amount) => sum + amount, 0n)
const lackOf = (sum: bigint, minimum: bigint): bigint => (sum < minimum ? minimum - sum : 0n)

/** A line at its place in the cart. */
type Line = CartLine & { readonly at: number }

/** What a line is charged by one row, and the lines that it counts with for that. */
interface Charged {
  readonly row: BasePrice
  readonly line: Line
  readonly job: ReadonlyArray<Line>
}

const lowestFirst = ({ row: a }: Charged, { row: b }: Charged): number =>
  a.basePrice - b.basePrice || a.productType.localeCompare(b.productType)

export const exactTotals = (prices: BasePrices, given: Cart, options: QuoteOptions): ExactTotals => {
  const { rounding, countBy, countPer = [] } = options
  const cart = given.map((line, at) => ({ ...line, at }))
  const undivided: Array<bigint> = []
  /** Every number of a cart is in thousandths here. */
  const cost = (
    cents: bigint,
    quantity: number,
    { pricedPer = 1, multipliedBy }: BasePrice,
    line: CartLine,
  ): bigint => {
    const numbers = (multipliedBy ?? []).map((name) => BigInt(Math.round(1000 * Number(line.options[name]))))
    const amount = numbers.reduce((product, number) => product * number, cents * BigInt(quantity))
    if (!multipliedBy) undivided.push(amount)
    return divided(amount, BigInt(pricedPer) * 1000n ** BigInt(numbers.length), rounding)
  }
  const unitsOf = (lines: Cart): number => lines.reduce((sum, { quantity }) => sum + quantity, 0)

  /** The lines that agree with this one in these options. */
  const countedWith = (
    lines: ReadonlyArray<Line>,
    line: Line,
    names: ReadonlyArray<string>,
    row?: BasePrice,
  ) => {
    const isNumber = (name: string) => row?.multipliedBy?.includes(name) || row?.bandedBy?.includes(name)
    const agrees = (other: Line) => (name: string) =>
      isNumber(name)
        ? Object.is(Number(other.options[name]), Number(line.options[name]))
        : other.options[name] === line.options[name]
    if (row?.pricedAs && row.addedOnceTo) return lines.filter((other) => names.every(agrees(other)))
    return countBy === "line" ? [line] : lines.filter((other) => [...names, ...countPer].every(agrees(other)))
  }

  const charged = [...new Map(prices.map((row) => [row.productType, row])).values()].flatMap((charge) => {
    const names = [...Object.keys(charge.options), ...(charge.multipliedBy ?? [])]
    const carrying = cart
      .map((line) => ({ ...line, options: { ...charge.defaultOptions, ...line.options } }))
      .filter(
        (line) =>
          (charge.addedTo ?? charge.addedOnceTo)?.includes(line.productType) &&
          names.every((name) => name in line.options),
      )
    return carrying.flatMap((line): Array<Charged> => {
      const job = countedWith(carrying, line, charge.countedPer ?? names, charge)
      const row = rowFor(prices, charge.productType, line, unitsOf(job))
      return row ? [{ row, line, job }] : []
    })
  })

  // Steps 1 to 4.
  const lines = cart.map((line) => {
    const count = unitsOf(
      countedWith(
        cart.filter(({ productType }) => productType === line.productType),
        line,
        [],
      ),
    )
    const row = rowFor(prices, line.productType, line, count)
    if (row === undefined) throw new Error("Every garment has a price.")
    const unit =
      BigInt(row.basePrice) + divided(BigInt(row.basePrice) * BigInt(line.artistMarkup), 100, rounding)
    undivided.push(unit)
    const [base, full] = [
      cost(BigInt(row.basePrice), line.quantity, row, line),
      cost(unit, line.quantity, row, line),
    ]
    const steps =
      options.discounts?.find(({ productType }) => productType === line.productType)?.discounts ?? []
    const percent = steps.findLast(({ threshold }) => threshold <= count)?.percent ?? 0
    const product = divided(full * BigInt(100 - percent), 100, rounding)

    const own = (kind?: string) =>
      charged.filter((each) => each.line.at === line.at && each.row.addedTo && each.row.pricedAs === kind)
    const raised = own("minimum").reduce(
      (sum, { row }) => sum + lackOf(sum, BigInt(row.basePrice * line.quantity)),
      product,
    )
    const added =
      raised +
      sumOf(own().map((each) => cost(BigInt(each.row.basePrice), line.quantity, each.row, each.line)))
    const total =
      added + sumOf(own("percent").map(({ row }) => divided(added * BigInt(row.basePrice), 100, rounding)))
    return { base, full, product, total }
  })

  // Steps 5 to 7. A job is paid by the first of its lines with the highest amount.
  const amountOf = ({ row, line }: Charged): bigint => cost(BigInt(row.basePrice), 1, row, line)
  const ordering = charged.filter(({ row, line }) => row.addedOnceTo && line.quantity > 0)
  const shares = (job: ReadonlyArray<Line>, { at, quantity }: Line) =>
    quantity > 0 && job.some((line) => line.at === at)
  const jobs = (kind?: string) =>
    ordering.filter((each) => {
      const rivals = ordering.filter(
        ({ row, line }) => row.productType === each.row.productType && shares(each.job, line),
      )
      return (
        each.row.pricedAs === kind && rivals.toSorted((a, b) => Number(amountOf(b) - amountOf(a)))[0] === each
      )
    })
  const paid = jobs().map((each) => ({ job: each.job, cents: amountOf(each) }))
  const jobSum = (job: ReadonlyArray<Line>): bigint =>
    sumOf(job.map(({ at }) => lines[at]?.total ?? 0n)) +
    sumOf(paid.filter((fee) => job.some((line) => shares(fee.job, line))).map(({ cents }) => cents))
  paid.push(
    ...jobs("percent").map(({ row, job }) => ({
      job,
      cents: divided(jobSum(job) * BigInt(row.basePrice), 100, rounding),
    })),
  )
  for (const { row, job } of jobs("minimum").sort(lowestFirst))
    paid.push({ job, cents: lackOf(jobSum(job), BigInt(row.basePrice)) })

  const all = (field: keyof (typeof lines)[number]) => sumOf(lines.map((line) => line[field]))
  const charges = all("total") - all("product") + sumOf(paid.map(({ cents }) => cents))
  return {
    base: all("base"),
    markup: all("full") - all("base"),
    discount: all("full") - all("product"),
    charges,
    isTooLarge: [...undivided, all("full") + charges].some((amount) => amount > max),
  }
}
