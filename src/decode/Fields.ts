// The fields that a price book gives every row of a table. Each is read as it is in a row.

import type { OptionValues } from "../domain/Model.js"
import { ifNoErrors } from "../domain/Rejected.js"
import type { Term } from "../domain/Terms.js"
import { isRecordOf } from "../support/Objects.js"
import { isOfForm, isValues } from "./Guards.js"
import { at } from "./Items.js"
import { asForm, asOptionValues } from "./Normalize.js"

/** It gives `undefined` for a value that the term does not take, and `{}` for no defaults. */
export const termValueIn = ({ form }: Term, given: unknown): unknown =>
  ifNoErrors((errors) => {
    const value = asForm[form](given, at("", errors))
    if (value === undefined) return {}
    return isOfForm[form](value) ? value : undefined
  })

export const optionValuesIn = (given: unknown): OptionValues | undefined => {
  const options = asOptionValues(given)
  return isRecordOf(options, isValues) ? options : undefined
}
