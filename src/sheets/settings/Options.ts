import type { ListOptions } from "../../domain/Model.js"
import type { NameOptions } from "../../domain/Names.js"
import type { ReportOptions } from "../../domain/Rejected.js"

/** Once any column is named, by its header or as `C:C`, the sheet is a plain table, and only the named options count. */
export interface ColumnNames {
  /** The header of the product column. Without it, `Product` is looked for. */
  readonly product?: string | undefined
  /** The header of the price column, or with `across` or `acrossQuantity` a range of them: `S..3XL`, or `S..` up to a blank header. */
  readonly price?: string | undefined
  /** The headers of the columns that are options: one for each `--option`. */
  readonly options?: ReadonlyArray<string> | undefined
  /** The name of the option whose values are the headers of the price columns. */
  readonly across?: string | undefined
  /** The header of the column that holds each row's quantities, or those of two: `Min..Max`. Alone, it names no column. */
  readonly quantity?: string | undefined
  /** The headers of the range in `price` hold quantities. */
  readonly acrossQuantity?: boolean | undefined
  /** The sheet has no product column, and all its rows are this product. */
  readonly oneProduct?: string | undefined
  /** The header of a column of one-time fees, which become the charge `<product> set-up`. Alone, it names no column. */
  readonly setup?: string | undefined
}

/** What stands between a price's whole part and its decimals. */
export type DecimalMark = "." | ","

export const decimalMarks: ReadonlyArray<DecimalMark> = [".", ","]

/** What settles a sheet that does not say it all itself. Each is a flag of the command too. */
export interface SheetOptions extends ColumnNames, ListOptions {
  /** How far the point moves: 2 reads `38.5` as 3850, and 0 takes whole numbers as they stand. At most 9. */
  readonly decimals?: number | undefined
  /** The decimal mark of the prices that are text: with `","`, `1.250` is 1250. */
  readonly decimalMark?: DecimalMark | undefined
  /** Of a CSV without a byte-order mark, such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string | undefined
  /** The name of the sheet to read in a workbook. */
  readonly sheet?: string | undefined
  /** Passes over a row whose price is blank or has no digit, such as `POA`. */
  readonly skipUnpriced?: boolean | undefined
  /** Rows to pass over, whatever they hold, as the spreadsheet numbers them: `"18,25"`, `"..3"`, `"41.."`. */
  readonly skipRows?: string | undefined
  /** The value of a blank option cell, where another row of the same product fills that column. */
  readonly blankAs?: string | undefined
  /** Every price is for this many units, as under `Price per 1,000`. */
  readonly pricedPer?: number | undefined
  /** Prices count to a thousandth of a cent. A product that has any fraction of a cent is then priced per 1,000. */
  readonly keepFractions?: boolean | undefined
  /** Reads prices from hidden rows, columns and sheets too. */
  readonly readHidden?: boolean | undefined
}

/** The options that a sheet was read with, and how other ones are written for pasting. */
export interface GivenOptions extends SheetOptions, NameOptions, ReportOptions {
  /** They are the keys of a table of a price book. */
  readonly isInBook?: boolean
  /** The sheet's path, where the flags that were given reach other lists too. */
  readonly besideOtherLists?: string | undefined
}

/** `N` is for the owner to fill in. */
export type Suggested = Omit<SheetOptions, "decimals"> & { readonly decimals?: number | "N" | undefined }

export const namesColumns = ({ product, oneProduct, price, options = [] }: ColumnNames): boolean =>
  (product ?? oneProduct ?? price) !== undefined || options.length > 0

export const liesAcross = ({ across, acrossQuantity }: ColumnNames): boolean =>
  across !== undefined || acrossQuantity === true

export const isByLetter = (name = ""): boolean => /^([a-z]{1,3}):\1$/i.test(name)

/** Where no name is a header, the first row would be taken for one, and its price be lost. */
export const hasNoHeader = (names: ColumnNames): boolean => {
  const { product, oneProduct, price, quantity, setup, options = [] } = names
  if (!isByLetter(price) || liesAcross(names)) return false
  return oneProduct === undefined
    ? isByLetter(product)
    : [...options, ...(quantity?.split("..") ?? []), setup ?? []].flat().every((name) => isByLetter(name))
}

/** Why these make no sense together, if they do not. `call` gives what the user calls an option. */
export const clashIn = (
  names: SheetOptions,
  call: (option: keyof SheetOptions) => string,
): string | undefined => {
  // That every price buys one unit goes well with fractions.
  const isGiven = (option: keyof SheetOptions): boolean => Boolean(names[option]) && names[option] !== 1
  const rivals = [
    ["product", "oneProduct", "the product"],
    ["quantity", "acrossQuantity", "where the quantities are"],
    ["across", "acrossQuantity", "what the headers of the prices are"],
    ["pricedPer", "keepFractions", "how many units a price buys"],
  ] as const
  const clash = rivals.find(([first, second]) => isGiven(first) && isGiven(second))
  if (clash) return `${call(clash[0])} and ${call(clash[1])} both give ${clash[2]}, so leave one out.`
  if (isGiven("price") || !liesAcross(names)) return undefined
  return isGiven("across")
    ? `${call("across")} needs the range of prices, as in ${call("price")} S..3XL.`
    : `${call("acrossQuantity")} needs the range of prices, as in ${call("price")} 12..144.`
}
