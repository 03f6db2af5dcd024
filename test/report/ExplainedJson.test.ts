import { expect, it } from "@effect/vitest"
import { decodeBasePrices, explainCart, PriceTree, Report } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Effect } from "effect"
import { commandOn } from "../helpers/Command.js"
import { line, toFile } from "../helpers/Data.js"

const sheet = `\
Product,inks,order,Price,Added to,Added once to,Default options,Counted per
tee,,,$4.00,,,,
print,1,,$2.00,tee,,,
screens,1,first,$25.00,,tee,order=first,design
screens,1,repeat,$10.00,,tee,order=first,design
`
const cart = [line("tee", { inks: "1", design: "owl", sku: "T-1" }, 0, 10), line("tee", {}, 0, 1)]

it.effect("a host gets the JSON of --explain --json, with the sheet's rows if it gives the sheet", () =>
  Effect.gen(function* () {
    const list = yield* Sheets.parse("list.csv", new TextEncoder().encode(sheet))
    const tree = yield* Effect.flatMap(decodeBasePrices(list.value), PriceTree.make)
    const quote = yield* explainCart(tree, cart, { allowOptions: ["sku"] })
    const call = commandOn({ cart: toFile(cart), "list.csv": sheet })
    const { stdout } = yield* Effect.promise(() => call("cart list.csv --explain --json --allow-option sku"))

    expect(Report.explainedQuoteToJson(quote, list)).toStrictEqual(JSON.parse(stdout))
    expect(Report.explainedQuoteToJson(quote, list)).toMatchObject({
      total: 10 * (400 + 200) + 2500 + 400,
      lines: [
        {
          "sheet-row": 2,
          ignored: { sku: "T-1" },
          charges: [
            { "sheet-row": 3, once: false },
            { "sheet-row": 4, once: true, "by-default": ["order"], "counted-per": { design: "owl" } },
          ],
        },
        { "sheet-row": 2 },
      ],
    })
    expect(JSON.stringify(Report.explainedQuoteToJson(quote))).not.toContain("sheet-row")
  }),
)
