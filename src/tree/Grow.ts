// Grows the tree of one product, a level at a time. A node is wholly decided by the rows that reach it,
// so values that lead to the same rows share one node, and no combination is ever listed.
import { type Budget, stepsPerNode, type Work } from "../domain/Work.js"
import type { Branch, Product, Row } from "./Nodes.js"

interface Bud {
  readonly branch: Branch
  /** In the order of the price list. */
  readonly rows: ReadonlyArray<Row>
}

const noteOverlap = (row: Row, earlier: Row): void => {
  if (row.overlaps === undefined || row.overlaps.basePrice === row.basePrice) row.overlaps = earlier
}

const addLeaves = ({ branch, rows }: Bud, level: number, budget: Budget): void => {
  for (const row of rows) {
    const values = row.values[level] ?? []
    budget.spend(values.length)
    for (const value of values) {
      const first = branch.get(value)
      if (first === undefined) branch.set(value, row)
      else if (first !== row && "index" in first) noteOverlap(row, first)
    }
  }
}

/** `next` holds the buds of the next level, by their rows. */
const addBranches = (
  { branch, rows }: Bud,
  level: number,
  budget: Budget,
  next: Map<string | Row, Bud>,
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
  for (const [value, reaching] of rowsByValue) {
    const key = (reaching.length === 1 && reaching[0]) || reaching.map((row) => row.index).join()
    let bud = next.get(key)
    if (bud === undefined) {
      bud = { branch: new Map(), rows: reaching }
      next.set(key, bud)
      budget.spend(stepsPerNode)
    }
    branch.set(value, bud.branch)
  }
}

/**
 * Drops each row that an earlier one repeats from this level on. Without that, n rows that overlap at
 * one price could reach 2^n nodes. Where prices differ they all stay, so that every conflict is found.
 */
const withoutRepeats = ({ branch, rows }: Bud, level: number, budget: Budget): Bud => {
  if (rows.length === 1 || rows.some((row) => row.basePrice !== rows[0]?.basePrice)) return { branch, rows }
  const firstByRest = new Map<string, Row>()
  for (const row of rows) {
    const rest = JSON.stringify(row.values.slice(level))
    budget.spend(rest.length / 16)
    const first = firstByRest.get(rest)
    if (first === undefined) firstByRest.set(rest, row)
    else noteOverlap(row, first)
  }
  return { branch, rows: [...firstByRest.values()] }
}

/** Sets the product's root and its rows' overlaps. If the budget runs out, it has no root. */
export function* grow(product: Product, budget: Budget): Work<void> {
  const { rows, optionKeys } = product
  if (optionKeys.length === 0) {
    product.root = rows.reduce((first, row) => {
      noteOverlap(row, first)
      return first
    })
    return
  }
  const root: Branch = new Map()
  const spentBefore = budget.spent
  budget.spend(stepsPerNode)
  let buds: Array<Bud> = [{ branch: root, rows }]
  for (let level = 0; level < optionKeys.length; level++) {
    const next = new Map<string | Row, Bud>()
    const isMultiplying = buds.length > rows.length
    for (const bud of buds) {
      if (level === optionKeys.length - 1) addLeaves(bud, level, budget)
      else addBranches(isMultiplying ? withoutRepeats(bud, level, budget) : bud, level, budget, next)
      if (budget.isExhausted) return
      if (budget.takePause()) yield
    }
    buds = [...next.values()]
  }
  product.root = root
  product.steps = budget.spent - spentBefore
}
