import type { OptionValues } from "./Model.js"
import type { QuantityRange } from "./Quantities.js"

/** Why a row of a sheet gave no price. */
export type PassOverReason =
  | "Title"
  | "Heading"
  | "RepeatedHeader"
  | "Total"
  | "NoPrice"
  | "Image"
  | "Parent"
  | "NoVariations"
  | "NotForSale"
  | "Skipped"
  | "Refused"

/** The rows of a sheet that gave no price for one reason. */
export interface PassedOver {
  readonly reason: PassOverReason
  readonly count: number
  /** The number that the spreadsheet gives the first of them. */
  readonly first: number
}

/** A cell of a sheet, as it is shown, beside the cents that it became. */
export interface PricedCell {
  readonly cell: string
  readonly shown: string
  readonly productType: string
  readonly basePrice: number
  /** Only where it is not 1: how many units the price buys. */
  readonly pricedPer?: number
}

/** How a sheet was read. Each row with anything in it, but the header, is counted in `priced` or `passedOver`. */
export interface SheetReading {
  readonly layout: "table" | "shopify" | "woocommerce"
  /** Only in a workbook. */
  readonly sheet?: string
  readonly otherSheets: ReadonlyArray<string>
  /** From 1, as the spreadsheet numbers it. It is 0 for a sheet without a header. */
  readonly headerRow: number
  /** These are headers, or `C:C` for a column without one. Where prices lie `across`, `price` is their range: `S..3XL`. */
  readonly product: string
  readonly price: string
  readonly options: ReadonlyArray<string>
  readonly across?: string
  /** No column names the product, and `product` is the name that was given for all rows. */
  readonly oneProduct?: boolean
  /** The header of the quantities, or the range of those that hold them: `Min..Max`, `12..144`. */
  readonly quantity?: string
  /** The header of the set-up fees. */
  readonly setup?: string
  /** One product's breaks as they were read: the first 100, and how many more it has. */
  readonly breaks?: {
    readonly productType: string
    readonly options: OptionValues
    readonly prices: ReadonlyArray<{ readonly forQuantity: QuantityRange; readonly basePrice: number }>
    readonly pricedPer?: number
    readonly omitted: number
  }
  readonly unused: ReadonlyArray<string>
  /** How far the point was moved. It is absent where that was not settled. */
  readonly decimals?: number
  /** How many of the sheet's rows gave a price. */
  readonly priced: number
  /** By what one unit costs, set-up fees aside. They show a wrong column, unit or cut, and are absent where no row gave a price. */
  readonly lowest?: PricedCell
  readonly highest?: PricedCell
  readonly passedOver: ReadonlyArray<PassedOver>
}

/** A table of a price book. */
export interface BookTable {
  /** Its path in the book, such as `/tables/1/tables/0`. */
  readonly table: string
  readonly file: string
}

/** How one table of a price book was read from its sheet. */
export interface TableReading extends SheetReading, BookTable {
  /** The rows that gave its prices, such as `7..12`, and the columns that it reads, such as `A,E..H`. */
  readonly rows: string
  readonly columns: string
}

/** What `check` says of how a list was read. */
export interface Readings {
  /** Only for a sheet whose header was found. */
  readonly reading?: SheetReading
  /** These two only for a price book: every table, with the number of rows that it gave the list, and those of sheets. */
  readonly tables?: ReadonlyArray<BookTable & { readonly rows: number }>
  readonly readings?: ReadonlyArray<TableReading>
}
