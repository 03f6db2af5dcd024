// A spreadsheet program takes `007` for a number and `4/4` for a date, and saves them so. Carts then no longer find them.

import type { BasePrices } from "../../domain/Model.js"
import { ignored, type Note } from "../../domain/Notes.js"
import { pointer } from "../../domain/Place.js"
import { counted, listed, quoted } from "../../support/Text.js"

/** A name that starts with a sign is guarded as a formula, and so stays text. */
const likeNumber = /^[\p{Sc}.]?\d[\d.,:/ -]*(?:e[+-]?\d+|[%\p{Sc}])?$/iu

const months = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
const likeDate = new RegExp(String.raw`^(?:(?:${months})[ -]?\d\d?|\d\d?[ -](?:${months}))$`, "i")

/** `12` and `1.5` come back as they are. A number counts to 15 digits. */
const isRewritten = (name: string): boolean =>
  likeDate.test(name) || (likeNumber.test(name) && (String(Number(name)) !== name || name.length > 15))

/** One note for all such names. A cell with several values stays text. */
export const notesOnRewrittenNames = (prices: BasePrices): Array<Note> => {
  const pathsByName = new Map<string, string>()
  const look = (names: ReadonlyArray<string>, ...path: ReadonlyArray<PropertyKey>): void => {
    const [name, other] = names
    if (name !== undefined && other === undefined && !pathsByName.has(name) && isRewritten(name))
      pathsByName.set(name, pointer(path))
  }
  prices.forEach(({ productType, options }, index) => {
    look([productType], index, "product-type")
    for (const [name, values] of Object.entries(options)) {
      look([name], index, "options", name)
      look(values, index, "options", name, 0)
    }
  })
  return [...pathsByName]
    .slice(0, 1)
    .map(([field, path]) =>
      ignored(
        "RewrittenNames",
        { path, field, count: pathsByName.size },
        `A spreadsheet program may take ${counted(pathsByName.size, "name")} in this CSV for numbers or dates, and save them in another form: ${listed([...pathsByName.keys()], quoted)}.`,
        "If you edit the file in one, import those columns as text. Afterwards, diff shows whether any name has changed.",
      ),
    )
}
