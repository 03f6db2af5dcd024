// Generated carts and price lists. The same arguments always give the same data.

import { closeSync, openSync, writeSync } from "node:fs"
import { times } from "../test/helpers/Sequences.js"
import { type CellSpec, workbook } from "../test/helpers/Workbook.js"

export interface LineJson {
  readonly "product-type": string
  readonly options: { readonly colour: string; readonly size: string; readonly "print-location": string }
  readonly "artist-markup": number
  readonly quantity: number
}

export interface RowJson {
  readonly "product-type": string
  readonly options: { readonly colour: ReadonlyArray<string>; readonly size: ReadonlyArray<string> }
  readonly "base-price": number
}

const pair = (name: string, index: number): Array<string> => [
  `${name}-${2 * index}`,
  `${name}-${2 * index + 1}`,
]

/**
 * Two options of two values each. A product's rows fill a grid of colour pairs by five size pairs. The first
 * 100,000 prices all differ, so that no memo flatters the reading of a sheet.
 */
export const rowAt = (index: number, rowsAProduct = 20): RowJson => {
  const cell = index % rowsAProduct
  return {
    "product-type": `product-${Math.floor(index / rowsAProduct)}`,
    options: { colour: pair("colour", Math.floor(cell / 5)), size: pair("size", cell % 5) },
    "base-price": 1000 + ((index * 37) % 100_000),
  }
}

/** A line that the first 1,000 rows price, with one option that they ignore. */
export const lineAt = (index: number, products = 50): LineJson => {
  const mixed = Math.imul(index + 1, 0x9e3779b1) >>> 8
  return {
    "product-type": `product-${mixed % products}`,
    options: {
      colour: `colour-${(mixed >> 7) % 8}`,
      size: `size-${(mixed >> 11) % 10}`,
      "print-location": "back",
    },
    "artist-markup": index % 41,
    quantity: 1 + (index % 3),
  }
}

/** Writes `open`, the items with `separator` between them, and `close`, without holding them all. */
export const writeItems = (
  path: string,
  count: number,
  item: (index: number) => string,
  [open, separator, close]: readonly [string, string, string] = ["[", ",", "]"],
): string => {
  const file = openSync(path, "w")
  let pending = open
  for (let index = 0; index < count; index++) {
    pending += (index === 0 ? "" : separator) + item(index)
    if (pending.length > 1 << 20) {
      writeSync(file, pending)
      pending = ""
    }
  }
  writeSync(file, pending + close)
  closeSync(file)
  return path
}

export const writeJson = (path: string, count: number, item: (index: number) => unknown): string =>
  writeItems(path, count, (index) => JSON.stringify(item(index)))

export const writeBatch = (path: string, carts: number): string =>
  writeItems(path, carts, (id) => JSON.stringify({ id, cart: times(3, (line) => lineAt(3 * id + line)) }), [
    "",
    "\n",
    "\n",
  ])

const words = "red blue soft heavy classic vintage organic cotton summer canvas poster sticker".split(" ")

/** One of 20,736 names of four common words, each of which is near many others. */
export const wordyName = (index: number): string =>
  times(4, (place) => words[Math.floor(index / words.length ** place) % words.length]).join(" ")

const sheetRows = (count: number, row: (index: number) => RowJson): Array<Array<string | number>> => [
  ["Product", "Colour", "Size", "Price", "SKU"],
  ...times(count, (index) => {
    const { options, ...fields } = row(index)
    return [
      fields["product-type"],
      options.colour.join(" | "),
      options.size.join(" | "),
      fields["base-price"] / 100,
      `sku-${index}`,
    ]
  }),
]

/** The rows of `rowAt` in five columns, with a SKU of its own for each. */
export const csvOf = (count: number, row: (index: number) => RowJson = rowAt): string =>
  sheetRows(count, row)
    .map((cells) => cells.map((cell) => (typeof cell === "number" ? `$${cell.toFixed(2)}` : cell)).join())
    .join("\r\n")

/** Its prices are numbers in a currency format. */
export const xlsxOf = (count: number, row: (index: number) => RowJson = rowAt): Uint8Array => {
  const formatted = (cell: string | number): CellSpec =>
    typeof cell === "number" ? ['s="1"', `<v>${cell}</v>`] : cell
  return workbook({ Prices: { rows: sheetRows(count, row).map((cells) => cells.map(formatted)) } }, [
    '"$"#,##0.00',
  ])
}

const sizesAcross = times(5, (size) => pair("size", size).join(" | "))

export const acrossFlags: ReadonlyArray<string> = [
  "--price",
  `${sizesAcross[0]}..${sizesAcross.at(-1)}`,
  "--across",
  "Size",
  "--option",
  "Colour",
]

/** The same prices as `csvOf`, five to a row. */
export const acrossCsvOf = (count: number): string =>
  [
    ["Product", "Colour", ...sizesAcross],
    ...times(count / 5, (line) => [
      rowAt(5 * line)["product-type"],
      rowAt(5 * line).options.colour.join(" | "),
      ...times(5, (size) => `$${(rowAt(5 * line + size)["base-price"] / 100).toFixed(2)}`),
    ]),
  ].join("\r\n")
