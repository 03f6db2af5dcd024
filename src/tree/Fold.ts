// Summaries of a product's tree. Each visits a shared node once, however many branches lead to it.
import type { Budget, Work } from "../support/Work.js"
import { type Branch, isBranch, type Node, offeredValues, type Product, type Row, spell } from "./Nodes.js"

/** Works upwards from the leaves. `onBranch` is given the way to get the result of a child. */
export function* foldTree<A>(
  root: Node | undefined,
  onLeaf: (row: Row) => A,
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

/** How many combinations have a price. With 64 options that can pass any safe integer. */
export function* combinationCount(products: Iterable<Product>, pace: Budget): Work<bigint> {
  const sumOfChildren = (branch: Branch, _level: number, countOf: (child: Node) => bigint): bigint => {
    let count = 0n
    for (const child of branch.values()) count += countOf(child)
    return count
  }
  let total = 0n
  for (const { root } of products) total += yield* foldTree(root, () => 1n, sumOfChildren, pace)
  return total
}

/** A base price, or option value → what follows it. */
export type NestedPrices = number | { readonly [value: string]: NestedPrices }

export const nestedPrices = (product: Product, pace: Budget): Work<NestedPrices> => {
  const offered = offeredValues(product)
  return foldTree<NestedPrices>(
    product.root,
    (row) => row.basePrice,
    (branch, level, pricesOf) =>
      Object.fromEntries(Array.from(branch, ([key, child]) => [spell(offered[level], key), pricesOf(child)])),
    pace,
  )
}
