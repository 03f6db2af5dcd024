// The cells of a plain table that hold the values of options.

import type { OptionValues } from "../../domain/Model.js"
import { memoByText } from "../../support/Memo.js"
import { type Cells, isFilled, unescaped } from "../cells/Grid.js"
import { sheetLimits } from "../settings/Errors.js"
import { nameOfOption } from "./Columns.js"
import { type Body, isUsable, missingName, nameAt, setOption } from "./Layout.js"

const valuesIn = (text: string): Array<string> =>
  text.includes("|")
    ? text
        .split(/(?<!\\)\|/, sheetLimits["sheet-cells"].maximum + 1)
        .map((value) => unescaped(value.trim()))
        .filter((value) => value !== "")
    : [text]

const noValues = missingName("value around this |", "Write the values, or clear the cell.")

export interface OptionReader {
  readonly columnsByName: ReadonlyMap<string, number>
  readonly valuesAt: (cells: Cells, row: number, column: number) => ReadonlyArray<string>
  /** A blank cell names no option. */
  readonly optionsAt: (cells: Cells, row: number) => OptionValues
}

export const optionReader = (body: Body, headers: Cells, columns: ReadonlyArray<number>): OptionReader => {
  for (const column of columns) isUsable(body, headers, body.headerRow, column)
  const options = columns.map((column) => ({ column, name: nameOfOption(headers, column) }))
  // Rows repeat the same few cells, and can share their lists.
  const listOf = memoByText(valuesIn)
  const valuesAt: OptionReader["valuesAt"] = (cells, row, column) => {
    const values = listOf(nameAt(body, cells, row, column))
    if (values.length === 0) body.refuse(row, column, noValues)
    return values
  }
  const optionsAt: OptionReader["optionsAt"] = (cells, row) => {
    const given: Record<string, ReadonlyArray<string>> = {}
    for (const { name, column } of options)
      if (isFilled(cells[column])) setOption(given, name, valuesAt(cells, row, column))
    return given
  }
  return { columnsByName: new Map(options.map(({ name, column }) => [name, column])), valuesAt, optionsAt }
}
