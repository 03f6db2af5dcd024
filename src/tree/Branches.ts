// Builds the tree of one product, a level at a time. A node is wholly decided by the rows that reach it,
// so values that lead to the same rows share one node, and no combination is ever listed.

import { ladderOf, sharedBy } from "../domain/Quantities.js"
import type { Writable } from "../support/Objects.js"
import { type Budget, stepsPerNode, type Work } from "../support/Work.js"
import type { Leaf, Node, Overlaps, Product, ProductRows, Row } from "./Nodes.js"

/** A branch whose children are still to be made. */
interface PendingBranch {
  readonly branch: Map<string, Node>
  /** In the order of the price list. */
  readonly rows: ReadonlyArray<Row>
}

/** A row keeps the first conflict that is found for it, and otherwise the latest overlap at its own price. */
const noteOverlap = (overlaps: Overlaps, row: Row, earlier: Row): void => {
  if ((overlaps.get(row) ?? row).basePrice === row.basePrice) overlaps.set(row, earlier)
}

/** Of all the rows that price one combination. */
const leafOf = (rows: ReadonlyArray<Row>, budget: Budget, overlaps: Overlaps): Leaf => {
  const ladder = ladderOf(rows, (row, first) => noteOverlap(overlaps, row, first), budget)
  if (ladder.length === 1 && ladder[0] !== undefined) return ladder[0]
  budget.spend(stepsPerNode)
  return ladder
}

const addLeaves = (
  { branch, rows }: PendingBranch,
  level: number,
  budget: Budget,
  overlaps: Overlaps,
): void => {
  // Most values have one row, which is their leaf.
  let rowsByValue: Map<string, Array<Row>> | undefined
  for (const row of rows) {
    const values = row.values[level] ?? []
    budget.spend(values.length)
    for (const value of values) {
      const first = branch.get(value)
      if (first === undefined) branch.set(value, row)
      else if ("index" in first) {
        rowsByValue ??= new Map()
        const reaching = rowsByValue.get(value) ?? [first]
        if (reaching.at(-1) !== row) reaching.push(row)
        rowsByValue.set(value, reaching)
      }
    }
  }
  rowsByValue?.forEach((reaching, value) => void branch.set(value, leafOf(reaching, budget, overlaps)))
}

/** `next` holds the pending branches of the next level, by their rows. */
const pendingFor = (
  rows: ReadonlyArray<Row>,
  budget: Budget,
  next: Map<string | Row, PendingBranch>,
): PendingBranch => {
  const onlyRow = rows.length === 1 ? rows[0] : undefined
  const key = onlyRow ?? rows.map((row) => row.index).join()
  let node = next.get(key)
  if (node === undefined) {
    node = { branch: new Map(), rows }
    next.set(key, node)
    budget.spend(stepsPerNode)
  }
  return node
}

const addBranches = (
  { branch, rows }: PendingBranch,
  level: number,
  budget: Budget,
  next: Map<string | Row, PendingBranch>,
): void => {
  const rowsByValue = new Map<string, Array<Row>>()
  for (const row of rows) {
    const values = row.values[level] ?? []
    budget.spend(values.length)
    for (const value of values) {
      const reaching = rowsByValue.get(value)
      if (reaching === undefined) rowsByValue.set(value, [row])
      else if (reaching.at(-1) !== row) reaching.push(row)
    }
  }
  for (const [value, reaching] of rowsByValue) branch.set(value, pendingFor(reaching, budget, next).branch)
}

/**
 * Drops each row that an earlier one repeats from this level on. Without that, n rows that overlap at
 * one price could reach 2^n nodes. Where prices differ they all stay, so that every conflict is found.
 */
const withoutRepeats = (
  { branch, rows }: PendingBranch,
  level: number,
  budget: Budget,
  overlaps: Overlaps,
): PendingBranch => {
  if (rows.length === 1 || rows.some((row) => row.basePrice !== rows[0]?.basePrice)) return { branch, rows }
  const firstByRest = new Map<string, Row>()
  for (const row of rows) {
    const values = JSON.stringify(row.values.slice(level))
    const rest = `${row.range.from} ${row.range.to} ${values}`
    budget.spend(values.length / 16)
    const first = firstByRest.get(rest)
    if (first === undefined) firstByRest.set(rest, row)
    else noteOverlap(overlaps, row, first)
  }
  return { branch, rows: [...firstByRest.values()] }
}

// Rows that cross in many options multiply a tree's nodes, and a conflict shows only at its leaves. Before
// that gets costly, the rows that reach the most nodes are compared in pairs, which shows one at once.

/** Up to `count` rows, in the order of the price list. */
const busiest = (nodes: ReadonlyArray<PendingBranch>, count: number): Array<Row> => {
  const reached = new Map<Row, number>()
  for (const { rows } of nodes) for (const row of rows) reached.set(row, (reached.get(row) ?? 0) + 1)
  return [...reached]
    .sort((a, b) => b[1] - a[1])
    .slice(0, count)
    .map(([row]) => row)
    .sort((a, b) => a.index - b.index)
}

/** Row → the first one that it conflicts with, among as many as can be compared in about `steps` pairs. */
const conflictsAmong = (nodes: ReadonlyArray<PendingBranch>, steps: number): Overlaps => {
  const suspects = busiest(nodes, Math.sqrt(steps)).map((row) => ({
    row,
    sets: row.values.map((values) => new Set(values)),
  }))
  const conflicts: Overlaps = new Map()
  suspects.forEach(({ row }, index) => {
    const earlier = suspects
      .slice(0, index)
      .find(
        (other) =>
          other.row.basePrice !== row.basePrice &&
          sharedBy(other.row.range, row.range) !== undefined &&
          other.sets.every((set, level) => row.values[level]?.some((value) => set.has(value))),
      )
    if (earlier !== undefined) conflicts.set(row, earlier.row)
  })
  return conflicts
}

function* buildRoot(product: ProductRows, budget: Budget, overlaps: Overlaps): Work<Node | undefined> {
  const { rows, optionKeys } = product
  const root = new Map<string, Node>()
  const spentBefore = budget.spent
  let stepsBeforeComparing = 10_000
  budget.spend(stepsPerNode)
  let pending: Array<PendingBranch> = [{ branch: root, rows }]
  for (let level = 0; level < optionKeys.length; level++) {
    const next = new Map<string | Row, PendingBranch>()
    // More branches than rows means that rows cross, and that each level may double the work.
    const isMultiplying = pending.length > rows.length
    const steps = budget.spent - spentBefore
    if (isMultiplying && steps > stepsBeforeComparing) {
      stepsBeforeComparing = 4 * steps
      const conflicts = conflictsAmong(pending, steps)
      for (const [row, earlier] of conflicts) overlaps.set(row, earlier)
      if (conflicts.size > 0) {
        // The list is refused whatever follows. The other rows are still built, for their own conflicts.
        yield* buildRoot({ ...product, rows: rows.filter((row) => !conflicts.has(row)) }, budget, overlaps)
        return undefined
      }
    }
    for (const node of pending) {
      if (level === optionKeys.length - 1) addLeaves(node, level, budget, overlaps)
      else
        addBranches(isMultiplying ? withoutRepeats(node, level, budget, overlaps) : node, level, budget, next)
      if (budget.isExhausted) return undefined
      if (budget.takePause()) yield
    }
    pending = [...next.values()]
  }
  return root
}

/** Gives the product its root, and adds to `overlaps`. If the budget runs out, or crossing rows conflict, it has none. */
export function* growProduct(product: Writable<Product>, budget: Budget, overlaps: Overlaps): Work<void> {
  const spentBefore = budget.spent
  const { rows, optionKeys } = product
  if (budget.isExhausted) product.root = undefined
  else if (optionKeys.length > 0) product.root = yield* buildRoot(product, budget, overlaps)
  else product.root = rows.length === 1 ? rows[0] : leafOf(rows, budget, overlaps)
  product.steps = product.root ? budget.spent - spentBefore : 0
}
