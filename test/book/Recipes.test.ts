// The manual shows each of these sheets with its book.
import { readdirSync } from "node:fs"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, it } from "@effect/vitest"
import { type Cart, Pricing } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Effect } from "effect"
import { line } from "../helpers/Data.js"

const folder = "fixtures/book/shapes"

const recipes: ReadonlyArray<readonly [name: string, cart: Cart, total: number]> = [
  ["among", [line("badge", {}, 0, 10), line("magnet", {}, 0, 5)], 10 * 80 + 5 * 120 + 1500],
  ["beside", [line("mug", {}, 0, 1), line("cap", {}, 0, 2)], 1000 + 2 * 700],
  ["fees", [line("tee", {}, 0, 10)], 10 * (400 + 25) + 3000],
  ["headers", [line("poster", { finish: "gloss", size: "A4" }, 0, 3)], 3 * 600],
  ["pairs", [line("pen", {}, 0, 500)], 500 * 70],
  ["section", [line("tee", {}, 0, 1), line("hoodie", {}, 0, 2)], 400 + 2 * (1600 + 50)],
  [
    "stacked",
    [line("poster", { finish: "matt" }, 0, 1), line("poster", { finish: "gloss" }, 0, 2)],
    800 + 2 * 900,
  ],
]

it("every recipe is tried", () => {
  const books = readdirSync(folder).filter((file) => file.endsWith(".json"))
  expect(books.sort()).toEqual(recipes.map(([name]) => `${name}.pricebook.json`))
})

it.effect.each(recipes)("the recipe %s has no finding, and gives its total", ([name, cart, total]) =>
  Effect.gen(function* () {
    const book = `${folder}/${name}.pricebook.json`
    expect(yield* Sheets.checkBook(book)).toMatchObject({ errors: [], warnings: [], notes: [] })
    const quote = Effect.flatMap(Pricing, ({ priceCart }) => priceCart(cart))
    expect((yield* Effect.provide(quote, Pricing.layerEffect(Sheets.readBook(book)))).total).toBe(total)
  }).pipe(Effect.provide(NodeFileSystem.layer)),
)
