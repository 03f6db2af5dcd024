import {
  type BasePrices,
  type CheckResult,
  decodeBasePrices,
  type Item,
  type Note,
  onNote,
  type ParseError,
  PriceTree,
  type TreeError,
} from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import { parseArguments } from "../../src/cli/Arguments.js"
import { treeOf } from "./Data.js"

type Content = string | Uint8Array

const parsing = (content: Content, options?: Sheets.SheetOptions) =>
  Sheets.parseAll("sheet", Buffer.from(content), options)

export const rowsIn = (content: Content, options?: Sheets.SheetOptions): BasePrices =>
  Effect.runSync(Effect.flatMap(parsing(content, options), ({ value }) => decodeBasePrices(value)))

export const faultsIn = (
  content: Content,
  options?: Sheets.SheetOptions,
): ReadonlyArray<ParseError | Sheets.SheetError> =>
  Effect.runSync(Effect.flip(parsing(content, options))).errors

/** Those about how it was read, whether it was or not. */
export const notesOn = (content: Content, options?: Sheets.SheetOptions): ReadonlyArray<Note> => {
  const notes: Array<Note> = []
  const hear = onNote((note) => Effect.sync(() => void notes.push(note)))
  Effect.runSync(hear(Effect.ignore(parsing(content, options))))
  return notes
}

/** The cents of each row, or else the reason and cell of each error. */
export const outcomeOf = (content: Content, options?: Sheets.SheetOptions): ReadonlyArray<number | string> =>
  Effect.runSync(Effect.isSuccess(parsing(content, options)))
    ? rowsIn(content, options).map(({ basePrice }) => basePrice)
    : faultsIn(content, options).map((error) =>
        `${"reason" in error ? error.reason : "limit" in error ? error.limit : error._tag} ${error.cell ?? ""}`.trim(),
      )

/** The base price of each of these quantities, or `null` where it has none. */
export const unitPrices = (
  prices: BasePrices,
  item: Item,
  quantities: ReadonlyArray<number>,
): Array<number | null> => {
  const tree = treeOf(prices)
  return quantities.map((quantity) =>
    Effect.runSync(
      Effect.match(PriceTree.lookup(tree, { ...item, quantity }), {
        onSuccess: ({ basePrice }) => basePrice,
        onFailure: () => null,
      }),
    ),
  )
}

/** The options that pasted flags stand for. There are none while the flags are wrong usage. */
export const optionsIn = (flags: string): Sheets.SheetOptions | undefined => {
  const words = (flags.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ""))
  const request = parseArguments(["check", "sheet", ...words], "")
  return request._tag === "Run" ? request.call.options : undefined
}

/** A sheet that is written on one line, with ` / ` between its rows. */
export const lines = (text: string): string => text.replaceAll(" / ", "\n")

/** A sheet of these prices under this header. */
export const priceColumn = (header: string, cells: ReadonlyArray<string>): string =>
  `Product;${header}\n${cells.map((cell, index) => `p${index};${cell}\n`).join("")}`

export const checked = (
  content: Content,
  options?: Sheets.SheetOptions,
): CheckResult<Sheets.SheetReadError | TreeError> =>
  Effect.runSync(Sheets.check("f", Buffer.from(content), options))
