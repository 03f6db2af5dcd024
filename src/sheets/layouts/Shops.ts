// What the layouts of shops' exports share: numbered options, which each row names for itself.

import { quoted } from "../../support/Text.js"
import type { Cells } from "../cells/Grid.js"
import { type Body, type Entry, headerKey, missingName, setOption } from "./Layout.js"

export interface OptionColumns {
  readonly nameColumn: number
  readonly valueColumn: number
}

/** `pattern` matches the key of a name's header, such as `option1name`. `valueKey` replaces its `name`. */
export const numberedOptions = (headers: Cells, pattern: RegExp, valueKey: string): Array<OptionColumns> => {
  const columnByKey = new Map(Array.from(headers, (header, column) => [headerKey(header), column]))
  return [...columnByKey].flatMap(([key, nameColumn]) => {
    const valueColumn = pattern.test(key) ? columnByKey.get(key.replace(/name$/, valueKey)) : undefined
    return valueColumn === undefined ? [] : [{ nameColumn, valueColumn }]
  })
}

export const columnsOfOptions = (options: ReadonlyArray<OptionColumns>): Array<number> =>
  options.flatMap(({ nameColumn, valueColumn }) => [nameColumn, valueColumn])

export interface GivenOption {
  readonly name: string
  readonly values: ReadonlyArray<string>
  readonly column: number
}

const unnamed = missingName("name for this option", "Name the option, on its product's first row.")

export const addShopEntry = (
  { add, refuse }: Body,
  entry: Omit<Entry, "options" | "optionColumns">,
  given: ReadonlyArray<GivenOption>,
): undefined => {
  const options: Record<string, ReadonlyArray<string>> = {}
  const optionColumns = new Map<string, number>()
  for (const { name, values, column } of given) {
    if (name === "") refuse(entry.row, column, unnamed)
    else if (optionColumns.has(name))
      refuse(entry.row, column, () => ({
        reason: "DuplicateColumn",
        problem: `The option ${quoted(name)} is given twice.`,
        remedy: "Rename or remove one.",
      }))
    setOption(options, name, values)
    optionColumns.set(name, column)
  }
  return add({ ...entry, options, optionColumns })
}
