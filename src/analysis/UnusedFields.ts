// Unknown fields of a row are ignored. These are the ones that their author probably meant to count.

import { rowFields } from "../decode/Guards.js"
import { hasWordForExtraCost } from "../domain/ExtraCosts.js"
import type { BasePrice } from "../domain/Model.js"
import { fieldKey } from "../domain/Names.js"
import { fieldOfCharges, ignoredField, misspelledField, type Note } from "../domain/Notes.js"
import { pointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { chargeTerms, targetsOf, termNear } from "../domain/Terms.js"
import { memoByText } from "../support/Memo.js"
import { isPlainObject, isText } from "../support/Objects.js"
import { matchProduct } from "../tree/Match.js"
import type { PriceTree } from "../tree/Nodes.js"

const knownKeys = new Set(rowFields.map(fieldKey))

const isUnknown = memoByText((field) => !knownKeys.has(fieldKey(field)))

const bearsOnPrice = memoByText(
  (field) => /price|currency|discount|quantity|qty/i.test(field) || hasWordForExtraCost(field),
)

/** Those that only a charge has any use for. */
const termsOfCharges = chargeTerms.filter(({ form }) => form !== "ProductTypes")

const isOfCharges = memoByText((field) =>
  termsOfCharges.some(({ name }) => fieldKey(name) === fieldKey(field)),
)

/** With `add-to` for `added-to`, the row is a product that nobody orders. `added-on` with a date is no such slip. */
const termMeant = (field: string, value: unknown, row: BasePrice, tree: PriceTree): string | undefined => {
  const near = termNear(field)
  if (near === undefined) return undefined
  if (near.form !== "ProductTypes")
    return targetsOf(row) && row[near.name] === undefined ? near.field : undefined
  return [value].flat().some((name) => isText(name) && matchProduct(tree, name)) ? near.field : undefined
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
    const decoded = rows[index]
    if (decoded === undefined || !isPlainObject(row)) return
    for (const field in row) {
      const isIdle = isOfCharges(field) && targetsOf(decoded) === undefined
      if (!(isIdle || isUnknown(field)) || (row[field] ?? "") === "") continue
      const meant = isIdle ? undefined : termMeant(field, row[field], decoded, tree)
      if (!isIdle && meant === undefined && !bearsOnPrice(field)) continue
      const use = uses.get(fieldKey(field)) ?? { path: pointer([index, field]), field, meant, count: 0 }
      use.count++
      uses.set(fieldKey(field), use)
    }
  })
  for (const { meant, ...use } of uses.values()) {
    if (isOfCharges(use.field)) notes.add(() => fieldOfCharges(use))
    else notes.add(() => (meant ? misspelledField(use, meant) : ignoredField(use)))
  }
}
