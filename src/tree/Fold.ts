// Summaries of a product's tree. Each visits a shared node once, however many branches lead to it.
import { asResult, labelOf } from "../domain/Quantities.js"
import type { Budget, Work } from "../support/Work.js"
import {
  type Branch,
  hasBreaks,
  isBranch,
  type Leaf,
  ladderAt,
  type Node,
  offeredValues,
  type Product,
  spell,
} from "./Nodes.js"

/** Works upwards from the leaves. `onBranch` is given the way to get the result of a child. */
export function* foldTree<A>(
  root: Node | undefined,
  onLeaf: (leaf: Leaf) => A,
  onBranch: (branch: Branch, level: number, resultOf: (child: Node) => A) => A,
  pace: Budget,
): Work<A> {
  const top = root ?? new Map()
  const results = new Map<Branch, A>()
  // The cast holds because a branch is asked for only by those that lead to it.
  const resultOf = (node: Node): A => (isBranch(node) ? (results.get(node) as A) : onLeaf(node))
  function* visit(branch: Branch, level: number): Work<void> {
    for (const child of branch.values())
      if (isBranch(child) && !results.has(child)) yield* visit(child, level + 1)
    results.set(branch, onBranch(branch, level, resultOf))
    if (pace.takePause(2 * branch.size)) yield
  }
  if (isBranch(top)) yield* visit(top, 0)
  return resultOf(top)
}

export const forEachLeaf = (root: Node | undefined, visit: (leaf: Leaf) => void, pace: Budget): Work<void> =>
  foldTree(root, visit, (branch, _level, visitChild) => branch.forEach(visitChild), pace)

/** Over all the combinations that have a price. With 64 options that can pass any safe integer. */
function* sumOver(products: Iterable<Product>, countAt: (leaf: Leaf) => bigint, pace: Budget): Work<bigint> {
  const sumOfChildren = (branch: Branch, _level: number, countOf: (child: Node) => bigint): bigint => {
    let count = 0n
    for (const child of branch.values()) count += countOf(child)
    return count
  }
  let total = 0n
  for (const { root } of products) total += yield* foldTree(root, countAt, sumOfChildren, pace)
  return total
}

export const combinationCount = (products: Iterable<Product>, pace: Budget): Work<bigint> =>
  sumOver(products, () => 1n, pace)

/** A combination has one for each of its breaks. */
export const priceCount = (products: Iterable<Product>, pace: Budget): Work<bigint> =>
  sumOver(products, (leaf) => BigInt(ladderAt(leaf).length), pace)

/** A base price, or what leads to one: first `per 1000` if it buys many units, then an option's value, and last a break such as `12-47`. */
export type NestedPrices = number | { readonly [value: string]: NestedPrices }

const pricesAt = (leaf: Leaf): NestedPrices =>
  hasBreaks(leaf)
    ? Object.fromEntries(ladderAt(leaf).map(({ range, basePrice }) => [labelOf(asResult(range)), basePrice]))
    : (ladderAt(leaf)[0]?.basePrice ?? 0)

export function* nestedPrices(product: Product, pace: Budget): Work<NestedPrices> {
  const offered = offeredValues(product)
  const prices = yield* foldTree<NestedPrices>(
    product.root,
    pricesAt,
    (branch, level, pricesOf) =>
      Object.fromEntries(Array.from(branch, ([key, child]) => [spell(offered[level], key), pricesOf(child)])),
    pace,
  )
  const { pricedPer } = product.terms
  return pricedPer === 1 ? prices : { [`per ${pricedPer}`]: prices }
}
