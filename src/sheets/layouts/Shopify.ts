// Shopify's product export: a row for each variant, and more rows for a product's images.
import { type Cells, isFilled, textOf } from "../cells/Grid.js"
import { findColumns } from "./Columns.js"
import { columnsNamed, type Layout, missingName, nameAt, nowhere } from "./Layout.js"
import { addShopEntry, columnsOfOptions, type GivenOption, numberedOptions } from "./Shops.js"

/** What only a product's first row says. */
interface Product {
  readonly optionNames: ReadonlyArray<string>
  readonly isForSale: boolean
}

const noHandle = missingName("handle", "Give every row its product's handle.")

const isNoOption = ({ name, values }: GivenOption): boolean =>
  name === "Title" && values[0] === "Default Title"

export const shopifyLayout = (headers: Cells): Layout | undefined => {
  const handles = columnsNamed(headers, "handle", "urlhandle")
  const prices = handles.length === 0 ? [] : columnsNamed(headers, "variantprice", "price")
  const productColumn = handles[0]
  const priceColumn = prices[0]
  if (productColumn === undefined || priceColumn === undefined) return undefined
  const options = numberedOptions(headers, /^option\dname$/, "value")
  // `Product, Handle, Price` is a plain table, in which Handle is an option.
  if (options.length === 0 && findColumns(headers, {}) !== undefined) return undefined
  const currencies = columnsNamed(headers, "currency")
  const statuses = columnsNamed(headers, "status", "published", "publishedononlinestore")

  const start: Layout["start"] = (body) => {
    const products = new Map<string, Product>()
    return (cells, row) => {
      const at = (column: number): string => nameAt(body, cells, row, column)
      const productType = at(productColumn)
      const known = products.get(productType)
      const optionNames = options.map(
        ({ nameColumn }, index) => at(nameColumn) || (known?.optionNames[index] ?? ""),
      )
      const isForSale =
        known?.isForSale ??
        !statuses.some((column) => /^(?:draft|archived|false)$/i.test(textOf(cells[column])))
      products.set(productType, { optionNames, isForSale })
      const given = options.flatMap(({ valueColumn: column }, index) =>
        isFilled(cells[column]) ? { name: optionNames[index] ?? "", values: [at(column)], column } : [],
      )
      if (given.length === 0 && !isFilled(cells[priceColumn])) return known ? "Image" : "NoPrice"
      if (!isForSale) return "NotForSale"
      if (body.isUnpriced(cells[priceColumn])) return "NoPrice"
      if (productType === "") return body.refuse(row, productColumn, noHandle)
      const entry = { row, column: priceColumn, productType, productColumn }
      return addShopEntry(
        body,
        entry,
        given.filter((option) => !isNoOption(option)),
      )
    }
  }
  return {
    name: "shopify",
    roles: [handles, prices, currencies],
    currencyColumn: currencies[0],
    usualDecimals: 2,
    productColumn,
    priceColumns: [priceColumn],
    quantities: nowhere,
    optionColumns: columnsOfOptions(options),
    shown: [productColumn, priceColumn, ...options.map(({ valueColumn }) => valueColumn)],
    start,
  }
}
