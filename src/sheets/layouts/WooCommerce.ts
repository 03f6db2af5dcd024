// WooCommerce's product export: a row for each product, and one for each variation of a variable one.
import { memoByText } from "../../support/Memo.js"
import { quoted } from "../../support/Text.js"
import { type Cells, type Grid, isFilled, textOf, unguarded } from "../cells/Grid.js"
import { isSkipped } from "../cells/SkipRows.js"
import type { SheetProblem } from "../settings/Errors.js"
import { sheetLimits } from "../settings/Errors.js"
import { flagNameOf } from "./Columns.js"
import { columnsNamed, type Layout, missingName, nameAt, nowhere, type RowReader } from "./Layout.js"
import { addShopEntry, columnsOfOptions, numberedOptions } from "./Shops.js"

const unescapeCommas = (text: string): string => text.trim().replaceAll("\\,", ",")

const listIn: (text: string) => ReadonlyArray<string> = memoByText((text) =>
  text
    .split(/(?<!\\),/, sheetLimits["sheet-cells"].maximum + 1)
    .map(unescapeCommas)
    .filter((value) => value !== ""),
)

const productTypes = ["simple", "variable", "variation", "grouped", "external"]

/** WooCommerce translates its headers, but not its first one, ID, nor the types of product under the second. */
export const isTranslatedExport = ({ rows }: Grid, headerRow: number): boolean => {
  const types = rows
    .slice(headerRow + 1, headerRow + 50)
    .flatMap((cells) => listIn(textOf(cells?.[1]))[0] ?? [])
  const isTelling = textOf(rows[headerRow]?.[0]).toUpperCase() === "ID" || types.includes("variation")
  return isTelling && types.filter((type) => productTypes.includes(type)).length > types.length / 2
}

const exportBoth = "Export each variable product together with its variations."
const noParent = missingName("parent with a SKU or a name in this file", exportBoth)
const noName = missingName("SKU and no name", "Give the product one.")

/** A list has no clock, so the owner has to say whether the sale is on. */
const datedSale = (headers: Cells, sale: number, dates: ReadonlyArray<number>): SheetProblem => ({
  reason: "DatedSale",
  problem: "This sale has dates, so the price depends on the day.",
  remedy: "If only some sales are on, clear the others in the export.",
  suggestions: [
    {
      purpose: "to sell at the sale prices",
      change: { ignore: dates.map((column) => flagNameOf(headers, column)) },
    },
    { purpose: "to sell at the regular prices", change: { ignore: [flagNameOf(headers, sale)] } },
  ],
})

export const wooCommerceLayout = (headers: Cells): Layout | undefined => {
  const prices = columnsNamed(headers, "regularprice")
  const [priceColumn] = prices
  if (priceColumn === undefined) return undefined
  const roles = ["type", "sku", "name", "id", "parent"].map((key) => columnsNamed(headers, key))
  const [type = -1, sku = -1, name = -1, id = -1, parent = -1] = roles.map(([column]) => column)
  if (type < 0 || (sku < 0 && name < 0)) return undefined
  const [published = -1] = columnsNamed(headers, "published")
  const [sale = -1] = columnsNamed(headers, "saleprice")
  const saleDates = columnsNamed(headers, "datesalepricestarts", "datesalepriceends")
  const priceColumnOf = (cells: Cells): number => (isFilled(cells[sale]) ? sale : priceColumn)
  const attributes = numberedOptions(headers, /^attribute\d+name$/, "value(s)")
  const textAt = (cells: Cells | undefined, column: number): string => unguarded(textOf(cells?.[column]))
  const productColumnOf = (cells: Cells): number => (isFilled(cells[sku]) || name < 0 ? sku : name)
  const isOfType = (cells: Cells, wanted: string): boolean =>
    listIn(textAt(cells, type).toLowerCase()).includes(wanted)

  const start: Layout["start"] = (body) => {
    const rows = body.grid.allRows ?? body.grid.rows
    const hasPrice = (cells: Cells): boolean =>
      isFilled(cells[priceColumnOf(cells)]) && !body.isUnpriced(cells[priceColumnOf(cells)])
    // A variation may come before its parent. Both of these go by what a variation calls its parent.
    const parentRows = new Map<string, number>()
    const pricedParents = new Set<string>()
    const referencesTo = (cells: Cells): Array<string> =>
      [textAt(cells, sku), `id:${textAt(cells, id)}`].filter((reference) => reference !== "")
    rows.forEach((cells = [], row) => {
      if (!isOfType(cells, "variation"))
        for (const reference of referencesTo(cells)) parentRows.set(reference, row)
      else if (hasPrice(cells) && !isSkipped(body.grid, row)) pricedParents.add(textAt(cells, parent))
    })

    /** 0 is private or disabled, -1 a draft, and 2 awaits review. */
    const isDraft = (row: number): boolean => /^(?:0|-1|2|false)$/i.test(textAt(rows[row], published))
    // One choice settles all sales, so one error is enough.
    let hasRefusedDates = false

    const readVariation: RowReader = (cells, row) => {
      const at = (column: number): string => nameAt(body, cells, row, column)
      const reference = at(parent)
      const parentRow = parentRows.get(reference) ?? -1
      const parentCells = rows[parentRow]
      const productType = parentCells
        ? textAt(parentCells, productColumnOf(parentCells))
        : reference.replace(/^id:.*/, "")
      if (productType === "") return body.refuse(row, parent < 0 ? type : parent, noParent)
      const valuesOf = (option: string, column: number): ReadonlyArray<string> => {
        if (isFilled(cells[column])) return [unescapeCommas(at(column))]
        const inherited = attributes.find(
          ({ nameColumn }) => textAt(parentCells, nameColumn).toLowerCase() === option.toLowerCase(),
        )
        const values = listIn(textAt(parentCells, inherited?.valueColumn ?? -1))
        if (values.length === 0)
          body.refuse(
            row,
            column,
            missingName(`value for ${quoted(option)}, and its parent lists none`, exportBoth),
          )
        return values
      }
      const given = attributes
        .filter(({ nameColumn, valueColumn }) => isFilled(cells[nameColumn]) || isFilled(cells[valueColumn]))
        .map(({ nameColumn, valueColumn: column }) => ({
          name: at(nameColumn),
          values: valuesOf(textAt(cells, nameColumn), column),
          column,
        }))
      return addShopEntry(
        body,
        { row, column: priceColumnOf(cells), productType, productColumn: parent },
        given,
      )
    }

    return (cells, row) => {
      if (isOfType(cells, "grouped")) return "Parent"
      if (isOfType(cells, "variable"))
        return referencesTo(cells).some((reference) => pricedParents.has(reference))
          ? "Parent"
          : "NoVariations"
      if (!hasPrice(cells)) return "NoPrice"
      const isVariation = isOfType(cells, "variation")
      if (isDraft(row) || (isVariation && isDraft(parentRows.get(textAt(cells, parent)) ?? -1)))
        return "NotForSale"
      const dated = isFilled(cells[sale]) ? saleDates.find((column) => isFilled(cells[column])) : undefined
      if (dated !== undefined && !hasRefusedDates) {
        hasRefusedDates = !isSkipped(body.grid, row)
        return body.refuse(row, dated, () => datedSale(headers, sale, saleDates))
      }
      if (isVariation) return readVariation(cells, row)
      const productColumn = productColumnOf(cells)
      const productType = nameAt(body, cells, row, productColumn)
      if (productType === "") return body.refuse(row, productColumn, noName)
      return addShopEntry(body, { row, column: priceColumnOf(cells), productType, productColumn }, [])
    }
  }
  const currencies = columnsNamed(headers, "currency")
  const productColumn = sku < 0 ? name : sku
  return {
    name: "woocommerce",
    roles: [prices, ...roles, currencies],
    currencyColumn: currencies[0],
    usualDecimals: 2,
    productColumn,
    priceColumns: prices.slice(0, 1),
    quantities: nowhere,
    optionColumns: columnsOfOptions(attributes),
    shown: [
      priceColumn,
      sale,
      productColumn,
      parent,
      ...attributes.map(({ valueColumn }) => valueColumn),
    ].filter((column) => column >= 0),
    start,
  }
}
