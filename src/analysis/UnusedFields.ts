// Unknown fields of a row are ignored. These are the ones that their author probably meant to count.

import { rowFields } from "../decode/Guards.js"
import { hasWordForExtraCost } from "../domain/ExtraCosts.js"
import type { BasePrice } from "../domain/Model.js"
import { fieldKey, nearestOf } from "../domain/Names.js"
import { ignoredField, misspelledField, type Note } from "../domain/Notes.js"
import { pointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { memoByText } from "../support/Memo.js"
import { isPlainObject, isText } from "../support/Objects.js"
import { matchProduct } from "../tree/Match.js"
import type { PriceTree } from "../tree/Nodes.js"

const knownKeys = new Set(rowFields.map(fieldKey))

const isUnknown = memoByText((field) => !knownKeys.has(fieldKey(field)))

const bearsOnPrice = memoByText(
  (field) => /price|currency|discount|quantity|qty/i.test(field) || hasWordForExtraCost(field),
)

const nearChargeField = memoByText((field) => {
  if (/add/i.test(field) && /once/i.test(field)) return "added-once-to"
  return nearestOf(["added-to", "added-once-to"], field) ?? ""
})

/** With `add-to` for `added-to`, the row is a product that nobody orders. `added-on` with a date is no such slip. */
const chargeFieldMeant = (field: string, value: unknown, tree: PriceTree): string | undefined => {
  const near = nearChargeField(field)
  const namesProduct = near !== "" && [value].flat().some((name) => isText(name) && matchProduct(tree, name))
  return namesProduct ? near : undefined
}

/** One note for each name. `rows` are those of `input`, decoded. */
export const noteUnusedFields = (
  input: ReadonlyArray<unknown>,
  rows: ReadonlyArray<BasePrice | undefined>,
  tree: PriceTree,
  notes: Reporter<Note>,
): void => {
  const uses = new Map<
    string,
    { readonly path: string; readonly field: string; readonly meant: string | undefined; count: number }
  >()
  input.forEach((row, index) => {
    if (rows[index] === undefined || !isPlainObject(row)) return
    for (const field in row) {
      if (!isUnknown(field) || (row[field] ?? "") === "") continue
      const meant = chargeFieldMeant(field, row[field], tree)
      if (meant === undefined && !bearsOnPrice(field)) continue
      const use = uses.get(fieldKey(field)) ?? { path: pointer([index, field]), field, meant, count: 0 }
      use.count++
      uses.set(fieldKey(field), use)
    }
  })
  for (const { meant, ...use } of uses.values())
    notes.add(() => (meant ? misspelledField(use, meant) : ignoredField(use)))
}
