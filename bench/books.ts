// What a price book costs beside its sheet, and that this grows in step with its tables.

import { columnName } from "../src/sheets/settings/Letters.js"
import { times } from "../test/helpers/Sequences.js"
import { compare, heading } from "./compare.js"
import { csvOf, lineAt, writeJson } from "./inputs.js"
import { command, saved, scratch } from "./measure.js"

const bookOf = (file: string, tables: ReadonlyArray<object>): string =>
  saved(`${file}-pricebook.json`, JSON.stringify({ file, tables }))

/** Each has two columns and 40 rows. */
const sideBySide = (count: number): Array<string> => {
  const rows = times(40, (row) => times(count, (table) => `p${table}-${row},$1.50`))
  saved(`side-${count}.csv`, [times(count, () => "Product,Price"), ...rows].join("\n"))
  const tables = times(count, (table) => ({
    columns: `${columnName(2 * table)}..${columnName(2 * table + 1)}`,
  }))
  return [command, "check", bookOf(`side-${count}.csv`, tables)]
}

export const books = async (): Promise<void> => {
  heading("A sheet of 100,000 rows as a price book, against the same sheet read whole")
  const cart = writeJson(scratch("short"), 3, lineAt)
  const csv = csvOf(100_000)
  const numbered = times(1000, (index) => ({ rows: `1,${2 + 100 * index}..${101 + 100 * index}` }))
  await compare(
    "1,000 tables by row numbers",
    [command, cart, bookOf("plain.csv", numbered)],
    [command, cart, saved("plain.csv", csv)],
  )
  const lines = csv
    .split("\r\n")
    .flatMap((line, at) => (at % 100 === 1 ? [`Part ${(at - 1) / 100}`, line] : line))
  const labelled = times(1000, (index) => ({ under: `Part ${index}` }))
  await compare(
    "1,000 tables by their labels",
    [command, cart, bookOf("labelled.csv", labelled)],
    [command, cart, saved("labelled.csv", lines.join("\r\n"))],
  )

  heading("Ten times the tables")
  await compare("check of 1,000 / 100 tables side by side", sideBySide(1000), sideBySide(100), { rounds: 3 })
}
