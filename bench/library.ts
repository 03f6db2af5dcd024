// The built library in this process, on data that is decoded already.
import * as Effect from "effect/Effect"
import type * as Library from "../src/index.js"
import { times } from "../test/helpers/Sequences.js"
import { lineAt, rowAt } from "./inputs.js"
import { built, median, printHeading, printRow } from "./measure.js"

const {
  Catalogue,
  checkBasePrices,
  decodeBasePrices,
  decodeCart,
  diffPrices,
  PriceTree,
  priceCart,
}: typeof Library = await import(built("index"))

/** As a file gives it: parsed, so that equal strings are not the same string by luck. */
const parsed = (value: unknown): unknown => JSON.parse(JSON.stringify(value))
const pricesOf = (rows: number, make = rowAt) => Effect.runSync(decodeBasePrices(parsed(times(rows, make))))
const treeOf = (prices: Library.BasePrices) => Effect.runSync(PriceTree.make(prices))

/** No checks, no rule for names, no itemised lines and no exact rounding. */
const bareLoop = (prices: Library.BasePrices): ((cart: Library.Cart) => number) => {
  const tree = new Map<string, Map<string, Map<string, number>>>()
  for (const { productType, options, basePrice } of prices) {
    const colours = tree.get(productType) ?? new Map<string, Map<string, number>>()
    tree.set(productType, colours)
    for (const colour of options.colour ?? []) {
      const sizes = colours.get(colour) ?? new Map<string, number>()
      colours.set(colour, sizes)
      for (const size of options.size ?? []) sizes.set(size, basePrice)
    }
  }
  return (cart) => {
    let total = 0
    for (const { productType, options, artistMarkup, quantity } of cart) {
      const base =
        tree
          .get(productType)
          ?.get(options.colour ?? "")
          ?.get(options.size ?? "") ?? 0
      total += (base + Math.round((base * artistMarkup) / 100)) * quantity
    }
    return total
  }
}

/** Runs both in turn, and gives the median times and the median of their ratios. */
const race = (subject: () => unknown, base: () => unknown) => {
  const time = (run: () => unknown): number => {
    const started = performance.now()
    run()
    return performance.now() - started
  }
  const pairs = times(15, () => [time(subject), time(base)] as const)
  const [millis, baseMillis] = [median(pairs.map(([a]) => a)), median(pairs.map(([, b]) => b))]
  return {
    millis,
    ratio: median(pairs.map(([a, b]) => a / b)),
    both: `${millis.toFixed(0)} / ${baseMillis.toFixed(0)} ms`,
  }
}

const printRace = (name: string, subject: () => unknown, base: () => unknown): void => {
  const { ratio, both } = race(subject, base)
  printRow(name, `${ratio.toFixed(2)}× the time`, both)
}

export const inProcess = (): void => {
  printHeading("In process", "measure", "result", "medians")
  const lines = Effect.runSync(decodeCart(parsed(times(500_000, lineAt))))
  const cartsOf = (size: number) =>
    times(lines.length / size, (index) => lines.slice(index * size, (index + 1) * size))
  const sumOf = (carts: ReadonlyArray<Library.Cart>, total: (cart: Library.Cart) => number) => () =>
    carts.reduce((sum, cart) => sum + total(cart), 0)
  const pricing = (tree: Library.PriceTree.PriceTree) => (cart: Library.Cart) =>
    Effect.runSync(priceCart(tree, cart)).total
  const small = pricing(treeOf(pricesOf(1000)))
  const bare = bareLoop(pricesOf(1000))
  for (const [name, size] of [
    ["500 carts of 1,000 lines", 1000],
    ["one cart of 500,000 lines", 500_000],
  ] as const) {
    const [library, loop] = [sumOf(cartsOf(size), small), sumOf(cartsOf(size), bare)]
    if (library() !== loop()) throw new Error("The library and the bare loop disagree.")
    const { millis, ratio, both } = race(library, loop)
    const rate = `${(lines.length / millis / 1000).toFixed(1)} million lines a second`
    printRow(`\`priceCart\`, ${name}`, `${rate}, ${(1 / ratio).toFixed(2)}× the bare loop's rate`, both)
  }
  const onlyResults = () =>
    lines.map(({ productType, quantity }, row) => ({
      productType,
      basePrice: row,
      markup: row,
      unitPrice: row,
      quantity,
      total: row,
      row,
    }))
  printRace("the one cart against only making 500,000 result objects", () => small(lines), onlyResults)

  const prices = pricesOf(100_000)
  const before = treeOf(prices)
  const building = () => treeOf(Effect.runSync(decodeBasePrices(prices)))
  printRace(
    "`checkBasePrices` against decoding and building, 100,000 rows",
    () => Effect.runSync(checkBasePrices(prices)),
    building,
  )
  for (const [share, every] of [
    ["1%", 100],
    ["all", 1],
  ] as const) {
    const repriced = prices.map((row, index) => (index % every === 0 ? { ...row, basePrice: 7 } : row))
    const after = treeOf(repriced)
    printRace(
      `\`diffPrices\` against two \`PriceTree.make\`, ${share} repriced`,
      () => Effect.runSync(diffPrices(before, after)),
      () => [treeOf(prices), treeOf(repriced)],
    )
  }
  const [shortList, longList] = [treeOf(pricesOf(1000)), treeOf(pricesOf(1_000_000))]
  const large = pricing(longList)
  printRace(
    "the 500 carts against 1,000,000 / 1,000 rows",
    sumOf(cartsOf(1000), large),
    sumOf(cartsOf(1000), small),
  )

  const choice = { productType: "product-0", options: { size: "size-3" } }
  const offers = (tree: Library.PriceTree.PriceTree) => () =>
    times(5000, () => Effect.runSync(Catalogue.offer(tree, choice)))
  printRace(
    "5,000 offers on a product of 20 rows, in 1,000,000 / 1,000 rows",
    offers(longList),
    offers(shortList),
  )
  const oneProduct = pricesOf(100_000, (index) => rowAt(index, 100_000))
  // Each offer is the first on its tree, which is the slowest.
  let latest = treeOf(oneProduct)
  printRace(
    "the first offer on a product of 100,000 rows, against building its tree",
    () => Effect.runSync(Catalogue.offer(latest, choice)),
    () => {
      latest = treeOf(oneProduct)
    },
  )
}
