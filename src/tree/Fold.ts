// Summaries of a product's tree. Each visits a shared node once, however many branches lead to it.
import { type Branch, isBranch, type Node, offeredValues, type Product, type Row, spell } from "./Nodes.js"

/** Works upwards from the leaves. `onBranch` is given the way to get the result of a child. */
export const foldTree = <A>(
  root: Node,
  onLeaf: (row: Row) => A,
  onBranch: (branch: Branch, level: number, resultOf: (child: Node) => A) => A,
): A => {
  const results = new Map<Branch, A>()
  const visit = (node: Node, level: number): A => {
    if (!isBranch(node)) return onLeaf(node)
    let result = results.get(node)
    if (result === undefined) {
      result = onBranch(node, level, (child) => visit(child, level + 1))
      results.set(node, result)
    }
    return result
  }
  return visit(root, 0)
}

/** How many combinations have a price. With 64 options that can pass any safe integer. */
export const combinationCount = ({ root }: Product): bigint =>
  foldTree(
    root ?? new Map(),
    (): bigint => 1n,
    (branch, _level, countOf) => {
      let count = 0n
      for (const child of branch.values()) count += countOf(child)
      return count
    },
  )

/** A base price, or option value → what follows it. */
export type NestedPrices = number | { readonly [value: string]: NestedPrices }

export const nestedPrices = (product: Product): NestedPrices => {
  const offered = offeredValues(product)
  return foldTree<NestedPrices>(
    product.root ?? new Map(),
    (row) => row.basePrice,
    (branch, level, pricesOf) =>
      Object.fromEntries(Array.from(branch, ([key, child]) => [spell(offered[level], key), pricesOf(child)])),
  )
}
