// Each option of a sheet, once: its flag, its help, what it may be, and how it is read from a call and written as one.

import { isPricedPer, isWhole } from "../../domain/Money.js"
import { asTyped, describeValue, shellWord } from "../../support/Text.js"
import { clashIn, decimalMarks, type SheetOptions } from "./Options.js"
import { isRowList } from "./Spans.js"

export interface Setting {
  readonly flag: string
  readonly help: string
  /** What help calls the flag's value. A flag that takes none has none. */
  readonly placeholder?: string
  /** Completes "It takes …". */
  readonly takes: string
  readonly accepts: (value: unknown) => boolean
  /** The option is a list of such values, and its flag is given once for each. */
  readonly isList?: true
  /** Its flag may be given again, and the values add up to one. */
  readonly addsUp?: true
  /** The option's value, from those that its flag was given. By default it is the only one. */
  readonly read?: (texts: ReadonlyArray<string>) => unknown
  /** A value as it is pasted into a shell. By default it is `shellWord`'s. */
  readonly write?: (text: string) => string
}

const isName = (name: unknown): name is string => typeof name === "string" && name.trim() !== ""

const isEncoding = (label: unknown): boolean => {
  try {
    return typeof label === "string" && Boolean(new TextDecoder(label))
  } catch {
    return false
  }
}

const header = { accepts: isName, write: (text: string) => shellWord(asTyped(text)) }
const column = { ...header, placeholder: "COLUMN", takes: "the header of a column" }
const onOrOff = { takes: "true or false", accepts: (value: unknown) => typeof value === "boolean" }

/** Text that is no number stays text, and so is refused. */
const readNumber = (texts: ReadonlyArray<string>): unknown => {
  const last = texts.at(-1) ?? ""
  return /^(?:0|[1-9]\d*)$/.test(last) ? Number(last) : last
}

/** In the order in which help lists them and a suggestion writes them. */
export const settings: Readonly<Record<keyof SheetOptions, Setting>> = {
  sheet: {
    flag: "sheet",
    help: "the sheet to read in a workbook",
    placeholder: "NAME",
    takes: "the name of a sheet",
    accepts: (value) => typeof value === "string",
  },
  encoding: {
    flag: "encoding",
    help: "of a CSV that is not Unicode, such as windows-1250",
    placeholder: "NAME",
    takes: "a name such as windows-1250 or shift_jis",
    accepts: isEncoding,
  },
  product: { ...column, flag: "product", help: "in a sheet, the header of the products" },
  oneProduct: {
    flag: "one-product",
    help: "all rows are this product, and no column names it",
    placeholder: "NAME",
    takes: "the name of a product, such as tee",
    accepts: isName,
  },
  quantity: {
    ...column,
    flag: "quantity",
    help: "the header of each row's quantities, or two: Min..Max",
    takes: "the header of a column, or two as in Min..Max",
  },
  price: { ...column, flag: "price", help: "the header of the prices, or a range of them: S..3XL" },
  across: {
    ...header,
    flag: "across",
    help: "the option whose values head that range, such as Size",
    placeholder: "NAME",
    takes: "the name of an option, such as Size",
  },
  acrossQuantity: {
    ...onOrOff,
    flag: "across-quantity",
    help: "the headers of the range of prices are quantities",
  },
  options: {
    ...column,
    flag: "option",
    help: "the header of an option; give it once for each",
    isList: true,
  },
  setup: { ...column, flag: "setup", help: "the header of a fee that is paid once for a job" },
  pricedPer: {
    flag: "priced-per",
    help: "every price is for this many units, such as 1000",
    placeholder: "N",
    takes: "a whole number from 1 to 1000000",
    accepts: isPricedPer,
    read: readNumber,
  },
  keepFractions: { ...onOrOff, flag: "keep-fractions", help: "keep fractions of a cent, as in 0.264" },
  blankAs: {
    flag: "blank-as",
    help: "what a blank option is, where its product has others",
    placeholder: "VALUE",
    takes: "the value of an option, such as standard",
    accepts: isName,
  },
  decimals: {
    flag: "decimals",
    help: "2 reads 38 as 38.00, and 0 as 38 cents",
    placeholder: "N",
    takes: "a whole number from 0 to 9",
    accepts: (value) => isWhole(value) && value <= 9,
    read: readNumber,
  },
  decimalMark: {
    flag: "decimal-mark",
    help: "the prices' decimal mark, . or , where they do not tell",
    placeholder: "M",
    takes: '"." or ","',
    accepts: (value) => decimalMarks.some((mark) => mark === value),
  },
  skipUnpriced: {
    ...onOrOff,
    flag: "skip-unpriced",
    help: "pass over rows whose price is blank or has no digit",
  },
  readHidden: { ...onOrOff, flag: "read-hidden", help: "read prices in hidden rows, columns and sheets" },
  ignore: {
    flag: "ignore",
    help: "a column, row, sheet or field that sets no price",
    placeholder: "TEXT",
    takes: "the text of a header or a cell, or the name of a sheet or a field",
    accepts: isName,
    isList: true,
    write: header.write,
  },
  skipRows: {
    flag: "skip-rows",
    help: "pass over these rows, such as 18,25 or ..3 or 41..",
    placeholder: "ROWS",
    takes: 'row numbers and rising ranges, such as "18,25", "..3" or "41.."',
    accepts: isRowList,
    addsUp: true,
    read: (texts) => [...new Set(texts)].join(","),
    // It is only digits, points and commas, which need no quotes.
    write: (text) => text.replace(/\s/g, ""),
  },
}

type NamedSetting = [option: keyof SheetOptions, setting: Setting]

// The cast holds because `settings` has exactly these keys.
export const settingList: ReadonlyArray<NamedSetting> = Object.entries(settings) as Array<NamedSetting>

/** The option's value, from the values that its flag was given in a call. */
export const readSetting = (
  { placeholder, isList, read }: Setting,
  texts: ReadonlyArray<string>,
): unknown => {
  if (placeholder === undefined) return true
  if (isList) return [...new Set(texts)]
  return read ? read(texts) : texts.at(-1)
}

/** The command checks its flags itself. A host may pass anything. */
export const problemWithOptions = (
  options: SheetOptions,
): { readonly problem: string; readonly remedy: string } | undefined => {
  for (const [name, { takes, accepts, isList }] of settingList) {
    const value = options[name]
    const isValid = isList ? Array.isArray(value) && Array.from(value).every(accepts) : accepts(value)
    if (value === undefined || isValid) continue
    const remedy = isList ? `Give a list, in which each item is ${takes}.` : `Give ${takes}.`
    return { problem: `${name} cannot be ${describeValue(value)}.`, remedy }
  }
  const remedy = clashIn(options, (name) => name)
  return remedy === undefined ? undefined : { problem: "The options do not fit together.", remedy }
}

/** JSON has whole cents and its own `priced-per`, so these would change nothing although their owner expects it. */
export const settingsForSheetsOnly = ({ pricedPer, decimals }: SheetOptions): Array<keyof SheetOptions> => [
  ...(pricedPer === undefined ? [] : (["pricedPer"] as const)),
  ...(decimals ? (["decimals"] as const) : []),
]
