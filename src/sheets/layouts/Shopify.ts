// Shopify's product export: a row for each variant, and more rows for a product's images.
import { type Cells, isFilled } from "../cells/Grid.js"
import { columnsNamed, type Layout, missingName, nameAt, numberedOptions, shopEntry } from "./Layout.js"
import { tableLayout } from "./Table.js"

export const shopifyLayout = (headers: Cells): Layout | undefined => {
  const handles = columnsNamed(headers, "handle", "urlhandle")
  const prices = handles.length === 0 ? [] : columnsNamed(headers, "variantprice", "price")
  const [handleColumn, priceColumn] = [handles[0], prices[0]]
  if (handleColumn === undefined || priceColumn === undefined) return undefined
  const options = numberedOptions(headers, /^option\dname$/, "value")
  // A mug's handle is an option like any other.
  if (options.length === 0 && tableLayout(headers) !== undefined) return undefined

  const start: Layout["start"] = (body) => {
    const namesByHandle = new Map<string, ReadonlyArray<string>>()
    return (cells, row) => {
      const at = (column: number): string => nameAt(body, cells, row, column)
      const handle = at(handleColumn)
      const known = namesByHandle.get(handle)
      const names = options.map(([name], index) => at(name) || (known?.[index] ?? ""))
      namesByHandle.set(handle, names)
      const given = options.flatMap(([, column], index) =>
        isFilled(cells[column]) ? [[names[index] ?? "", [at(column)], column] as const] : [],
      )
      if (given.length === 0 && !isFilled(cells[priceColumn])) return undefined
      if (handle === "")
        return body.refuse(row, handleColumn, missingName("handle", "Give every row its product's handle."))
      return shopEntry(
        body,
        row,
        [handle, handleColumn],
        given.filter(([name, [value]]) => name !== "Title" || value !== "Default Title"),
      )
    }
  }
  const shown = [handleColumn, priceColumn, ...options.map(([, value]) => value)]
  return { roles: [handles, prices], priceColumn, name: "shopify", shown, start }
}
