// A price book and its files, in memory.
import { type BasePrices, decodeBasePrices, PriceTree, Source } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import { type Files, withFiles } from "./Files.js"

export const withBook = (book: object, files: Files): Files => ({
  ...files,
  "pricebook.json": JSON.stringify(book),
})

export const csv = (...lines: ReadonlyArray<string>): string => `${lines.join("\n")}\n`

/** The rows of a book that has no errors, or else its first error. */
export const readRows = (book: object, files: Files): Promise<BasePrices | Error> =>
  Sheets.readBook("pricebook.json").pipe(
    Effect.flatMap((source) =>
      Source.locate(source)(Effect.tap(decodeBasePrices(source.value), (rows) => PriceTree.make(rows))),
    ),
    Effect.merge,
    withFiles(withBook(book, files)),
    Effect.runPromise,
  )

export const checkedBook = (
  book: object,
  files: Files,
): Promise<Effect.Effect.Success<ReturnType<typeof Sheets.checkBook>>> =>
  Effect.runPromise(withFiles(withBook(book, files))(Sheets.checkBook("pricebook.json")))
