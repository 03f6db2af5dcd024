// Groups follow the order of options in the tree, and sorted order can be a poor one: five rows that only
// their last option tells apart leave thousands of gaps in it, and a few dozen with that option first.

import { Budget, stepsPerNode, type Work } from "../support/Work.js"
import { growProduct } from "../tree/Branches.js"
import { offeredValues, type Product } from "../tree/Nodes.js"

export interface Ordered {
  /** The keys of the options of all the products. Each product has its own in this order. */
  readonly optionKeys: ReadonlyArray<string>
  readonly products: ReadonlyArray<Product | undefined>
}

const sumOf = <A>(items: ReadonlyArray<A>, count: (item: A) => number): number =>
  items.reduce((sum, item) => sum + count(item), 0)

/** Whether the tree took more steps than its rows would have, each on its own. */
const isTangled = ({ optionKeys, rows, steps }: Product): boolean =>
  optionKeys.length > 2 &&
  steps > sumOf(rows, (row) => sumOf(row.values, ({ length }) => length + stepsPerNode))

/** How many rows a value of each option leaves, on average. */
const rowsLeft = (product: Product, optionKeys: ReadonlyArray<string>): Array<number> => {
  const offered = offeredValues(product)
  return optionKeys.map((key) => {
    const level = product.optionKeys.indexOf(key)
    return sumOf(product.rows, (row) => row.values[level]?.length ?? 1) / (offered[level]?.size ?? 1)
  })
}

function* rebuilt(product: Product, order: ReadonlyArray<string>, budget: Budget): Work<Product> {
  const levels = order.map((key) => product.optionKeys.indexOf(key)).filter((level) => level >= 0)
  if (levels.every((level, index) => level === index)) {
    budget.spend(product.steps)
    return product
  }
  const inOrder = <A>(byLevel: ReadonlyArray<A>): Array<A> =>
    levels.map((level) => byLevel[level]).filter((each) => each !== undefined)
  const reordered = {
    ...product,
    optionKeys: inOrder(product.optionKeys),
    optionNames: inOrder(product.optionNames),
    rows: product.rows.map((row) => ({ ...row, values: inOrder(row.values) })),
  }
  yield* growProduct(reordered, budget, new Map())
  return reordered
}

/** The same prices, with the options that best tell rows apart first, if that makes the trees smaller. */
export function* bestOrdered(products: ReadonlyArray<Product | undefined>): Work<Ordered> {
  const present = products.filter((product) => product !== undefined)
  const sorted = [...new Set(present.flatMap((product) => product.optionKeys))].sort()
  if (!present.some(isTangled)) return { optionKeys: sorted, products }

  const left = present.map((product) => rowsLeft(product, sorted))
  const optionKeys = sorted
    .map((key, index) => ({ key, rows: sumOf(left, (each) => each[index] ?? 0) }))
    .sort((a, b) => a.rows - b.rows)
    .map(({ key }) => key)
  const budget = new Budget(sumOf(present, (product) => product.steps))
  const copies: Array<Product | undefined> = []
  for (const product of products) copies.push(product && (yield* rebuilt(product, optionKeys, budget)))
  return budget.isExhausted ? { optionKeys: sorted, products } : { optionKeys, products: copies }
}
