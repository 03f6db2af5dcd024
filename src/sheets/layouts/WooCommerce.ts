// WooCommerce's product export: a row for each product, and one for each variation of a variable one.
import { memoByText } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import { type Cells, isFilled, textOf, unguarded } from "../cells/Grid.js"
import { sheetLimits } from "../Errors.js"
import {
  columnsNamed,
  type Entry,
  type Layout,
  missingName,
  nameAt,
  numberedOptions,
  shopEntry,
} from "./Layout.js"

const unescapeCommas = (text: string): string => text.trim().replaceAll("\\,", ",")

const listIn: (text: string) => ReadonlyArray<string> = memoByText((text) =>
  text
    .split(/(?<!\\),/, sheetLimits["sheet-cells"].maximum + 1)
    .map(unescapeCommas)
    .filter((value) => value !== ""),
)

export const wooCommerceLayout = (headers: Cells): Layout | undefined => {
  const prices = columnsNamed(headers, "regularprice")
  const [priceColumn] = prices
  if (priceColumn === undefined) return undefined
  const roles = ["type", "sku", "name", "id", "parent"].map((key) => columnsNamed(headers, key))
  const [type = -1, sku = -1, name = -1, id = -1, parent = -1] = roles.map(([column]) => column)
  if (type < 0 || (sku < 0 && name < 0)) return undefined
  const attributes = numberedOptions(headers, /^attribute\d+name$/, "value(s)")
  const textAt = (cells: Cells | undefined, column: number): string => unguarded(textOf(cells?.[column]))
  const productColumnOf = (cells: Cells): number => (isFilled(cells[sku]) || name < 0 ? sku : name)
  const isOfType = (cells: Cells, ...wanted: ReadonlyArray<string>): boolean =>
    listIn(textAt(cells, type).toLowerCase()).some((each) => wanted.includes(each))

  const start: Layout["start"] = (body) => {
    // A variation may come before its parent.
    const parents = new Map<string, Cells>()
    for (const cells of body.grid.rows) {
      if (cells !== undefined && !isOfType(cells, "variation"))
        parents.set(textAt(cells, sku), cells).set(`id:${textAt(cells, id)}`, cells)
    }

    const variation = (cells: Cells, row: number): Entry | undefined => {
      const at = (column: number): string => nameAt(body, cells, row, column)
      const reference = at(parent)
      const parentCells = reference === "" ? undefined : parents.get(reference)
      const productType = parentCells
        ? textAt(parentCells, productColumnOf(parentCells))
        : reference.replace(/^id:.*/, "")
      const exportBoth = "Export each variable product together with its variations."
      if (productType === "")
        return body.refuse(
          row,
          parent < 0 ? type : parent,
          missingName("parent with a SKU or a name in this file", exportBoth),
        )
      const valuesOf = (option: string, column: number): ReadonlyArray<string> => {
        if (isFilled(cells[column])) return [unescapeCommas(at(column))]
        const [, inherited = -1] =
          attributes.find(([each]) => textAt(parentCells, each).toLowerCase() === option.toLowerCase()) ?? []
        const values = listIn(textAt(parentCells, inherited))
        if (values.length === 0)
          body.refuse(
            row,
            column,
            missingName(`value for ${quoted(option)}, and its parent lists none`, exportBoth),
          )
        return values
      }
      const given = attributes
        .filter((columns) => columns.some((column) => isFilled(cells[column])))
        .map(([option, column]) => [at(option), valuesOf(textAt(cells, option), column), column] as const)
      return shopEntry(body, row, [productType, parent], given)
    }

    return (cells, row) => {
      if (!isFilled(cells[priceColumn]) || isOfType(cells, "variable", "grouped")) return undefined
      if (isOfType(cells, "variation")) return variation(cells, row)
      const column = productColumnOf(cells)
      const productType = nameAt(body, cells, row, column)
      return productType === ""
        ? body.refuse(row, column, missingName("SKU and no name", "Give the product one."))
        : shopEntry(body, row, [productType, column], [])
    }
  }
  const shown = [priceColumn, sku < 0 ? name : sku, parent, ...attributes.map(([, value]) => value)].filter(
    (column) => column >= 0,
  )
  const [ignoredColumn] = columnsNamed(headers, "saleprice")
  return { roles: [prices, ...roles], priceColumn, name: "woocommerce", ignoredColumn, shown, start }
}
