// Rows that cross in many options multiply a tree's nodes, and a conflict shows only at its leaves. Before
// that gets costly, the rows that reach the most nodes are compared in pairs, which shows one at once.
import type { Overlaps, Row } from "./Nodes.js"

/** Up to `count` rows, in the order of the price list. */
const busiest = (nodes: Iterable<{ readonly rows: ReadonlyArray<Row> }>, count: number): Array<Row> => {
  const reached = new Map<Row, number>()
  for (const { rows } of nodes) for (const row of rows) reached.set(row, (reached.get(row) ?? 0) + 1)
  return [...reached]
    .sort((a, b) => b[1] - a[1])
    .slice(0, count)
    .map(([row]) => row)
    .sort((a, b) => a.index - b.index)
}

/** Row → the first one that it conflicts with, among as many as can be compared in about `steps` pairs. */
export const conflictsAmong = (
  nodes: Iterable<{ readonly rows: ReadonlyArray<Row> }>,
  steps: number,
): Overlaps => {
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
          other.sets.every((set, level) => row.values[level]?.some((value) => set.has(value))),
      )
    if (earlier !== undefined) conflicts.set(row, earlier.row)
  })
  return conflicts
}
