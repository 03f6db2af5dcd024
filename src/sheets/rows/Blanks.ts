// `--blank-as`: a plain product may stand beside its variant, as `nails` does beside `nails, refill`.

import type { KeyOf } from "../../domain/Names.js"
import { isPauseDue, type Work } from "../../support/Work.js"
import type { JsonRow } from "./JsonRow.js"

/** Gives each row the options that only other rows of its product have, with this value. */
export function* withBlanksAs(
  value: string,
  rows: ReadonlyArray<JsonRow>,
  keyOf: KeyOf,
): Work<Array<JsonRow>> {
  const namesByProduct = new Map<string, Map<string, string>>()
  for (const [index, row] of rows.entries()) {
    const product = keyOf(row["product-type"])
    const names = namesByProduct.get(product) ?? new Map<string, string>()
    for (const name of Object.keys(row.options)) names.set(keyOf(name), name)
    namesByProduct.set(product, names)
    if (isPauseDue(index)) yield
  }

  const filled: Array<JsonRow> = []
  for (const [index, row] of rows.entries()) {
    const own = Object.keys(row.options).map(keyOf)
    const blanks = [...(namesByProduct.get(keyOf(row["product-type"])) ?? [])]
      .filter(([key]) => !own.includes(key))
      .map(([, name]) => [name, [value]])
    filled.push({ ...row, options: { ...row.options, ...Object.fromEntries(blanks) } })
    if (isPauseDue(index)) yield
  }
  return filled
}
