// What a price book says of every row of a table. It is read as if the sheet had a column for it.

import { terms } from "../../domain/Terms.js"
import { isEmptyObject, withFields } from "../../support/Objects.js"
import { quotedHeader } from "../../support/Text.js"
import { type Cells, textOf } from "../cells/Grid.js"
import type { SheetProblem } from "../settings/Errors.js"
import { type Body, columnsNamed, type Entry, headerKey } from "./Layout.js"

const givenTwice = (name: string) => (): SheetProblem => ({
  reason: "DuplicateColumn",
  problem: `The price book gives ${quotedHeader(name)} to every row of this table, and the sheet has it too.`,
  remedy: "Take that key out of the table, or ignore this column.",
})

/** Refuses the columns that say the same as the book, and gives the way to add what the book says to an entry. */
export const givenAdder = (
  { refuse, headerRow, given }: Pick<Body, "refuse" | "headerRow" | "given">,
  headers: Cells,
): ((entry: Entry) => Entry) => {
  if (given === undefined || (isEmptyObject(given.terms) && isEmptyObject(given.options)))
    return (entry) => entry
  const optionKeys = Object.keys(given.options).map(headerKey)
  const termKeys = terms
    .filter(({ field }) => given.terms[field] !== undefined)
    .map(({ header }) => headerKey(header))
  const twins = columnsNamed(headers, ...optionKeys, ...termKeys)
  for (const column of twins) refuse(headerRow, column, givenTwice(textOf(headers[column])))
  return (entry) => {
    // In a shop's export, each row names its own options.
    for (const [name, column] of twins.length === 0 ? entry.optionColumns : [])
      if (optionKeys.includes(headerKey(name))) refuse(entry.row, column, givenTwice(name))
    return {
      ...entry,
      options: optionKeys.length === 0 ? entry.options : { ...entry.options, ...given.options },
      terms: entry.terms ? withFields(entry.terms, given.terms) : given.terms,
    }
  }
}
