// Sheets that mix titles, headers and prices which are each harmless, so that each of them has to be read.
import * as fc from "effect/FastCheck"
import { remarkHeaders } from "./Headers.js"
import { readPrices } from "./Prices.js"
import type { Sheet, Sheets } from "./Sheet.js"
import { remarkTitles } from "./Titles.js"

const oneOf = (kinds: Sheets) => fc.constantFrom(...Object.values(kinds).flat())

const cellsOf = ({ text }: Sheet, row: number): Array<string> => text.split("\n")[row]?.split(";") ?? []

const mixed = fc
  .record({
    titles: fc.array(oneOf(remarkTitles), { maxLength: 2 }),
    header: fc.option(oneOf(remarkHeaders), { freq: 2 }),
    price: oneOf(readPrices),
    delimiter: fc.constantFrom(",", ";", "\t"),
    footer: fc.constantFrom([], [["Prices may change"]], [[], ["Ask us for larger runs"]]),
  })
  .map(({ titles, header, price, delimiter, footer }): Sheet => {
    const amount = cellsOf(price, 1)[1] ?? ""
    const lines = [
      ...titles.map((title) => cellsOf(title, 0)),
      ["Product", "Size", header ? (cellsOf(header, 0)[1] ?? "") : "Price"],
      ["tee", "s", amount],
      ["", "m", amount],
      ...footer,
    ]
    const text = lines.map((cells) => cells.map((cell) => `"${cell}"`).join(delimiter)).join("\n")
    const outcome = [price.outcome, price.outcome].flat()
    const options = header?.options?.price ? { ...header.options, options: ["Size"] } : {}
    return { name: JSON.stringify(text), text, options, outcome }
  })

export const generatedSheets = (count: number): Array<Sheet> => fc.sample(mixed, { numRuns: count, seed: 1 })
