// Hosts log errors as JSON, so each field there is promised. These errors come from the programs themselves, so a
// field that is renamed or lost fails its test.
import { expect, it } from "@effect/vitest"
import * as Library from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Stream from "effect/Stream"
import { at, line, max, row, shop, toFile, treeOf } from "../helpers/Data.js"
import { type Files, withFiles } from "../helpers/Files.js"
import { workbook } from "../helpers/Workbook.js"

const { impactOfCarts, PriceReloader, PriceTree, Pricing, priceCart, priceCartAll, priceFiles, Source } =
  Library

const fromFiles = (files: Files) =>
  withFiles({ prices: toFile(shop), ...files })(priceFiles("cart", "prices"))
const pricing = (...cart: Library.Cart) => fromFiles({ cart: toFile(cart) })
const listing = (...prices: Library.BasePrices) => fromFiles({ cart: "[]", prices: toFile(prices) })

const building = (bytes: Uint8Array, options: Sheets.SheetOptions = {}) =>
  Effect.flatMap(Sheets.parse("sheet", bytes, options), (source) =>
    Source.locate(source)(Effect.flatMap(Library.decodeBasePrices(source.value), PriceTree.make)),
  )
const csv = (text: string) => building(Buffer.from(text))

const dearest = treeOf([row("gold", {}, max)])
const refusedReload = () => {
  let price = 1
  const source = Effect.sync(() => [row("mug", {}, price++)])
  const accept = PriceReloader.acceptWithin({ maxPriceFactor: 1 })
  return Effect.flatMap(PriceReloader, ({ reload }) => reload).pipe(
    Effect.provide(Pricing.layerReloading(source, { accept })),
    Effect.provide(Logger.remove(Logger.defaultLogger)),
  )
}

const placed = "file path position"

/** The class, the fields beside `_tag` and `message`, and a program that fails with such an error. */
const cases: ReadonlyArray<readonly [string, string, Effect.Effect<unknown, unknown>]> = [
  ["FileNotReadable", "file reason detail", fromFiles({})],
  ["InvalidEncoding", "file encoding", fromFiles({ cart: Buffer.from([0x5b, 0xe9, 0x5d]) })],
  ["InvalidJson", "file position reason problem remedy", fromFiles({ cart: "[" })],
  ["LimitExceeded", "file position limit maximum", fromFiles({ cart: "[".repeat(65) })],
  ["InvalidShape", `${placed} reason subject found expected`, pricing(line("leggings", {}, 0, -1))],
  ["MissingBasePrice", `${placed} productType offered nearest`, pricing(line("hoody"))],
  [
    "MissingBasePrice",
    `${placed} productType offered options option alongside`,
    pricing(line("hoodie", { size: "xl", colour: "dark" })),
  ],
  [
    "MissingBasePrice",
    "path productType offered options count quantity priced",
    priceCart(treeOf([at(row("mug", {}, 1), 12)]), [line("mug")]),
  ],
  [
    "InvalidOption",
    `${placed} productType option value offered nearest`,
    pricing(line("sticker", { size: "smal" })),
  ],
  [
    "InvalidOption",
    `${placed} productType option offered nearName`,
    pricing(line("sticker", { sise: "small" })),
  ],
  ["AmountTooLarge", `${placed} productType amount`, pricing(line("leggings", {}, 0, max))],
  [
    "AmountTooLarge",
    "path productType amount sumOf",
    impactOfCarts(dearest, dearest)(Stream.make([line("gold")], [line("gold")])),
  ],
  [
    "InconsistentOptions",
    `${placed} earlierPosition rows productType optionNames`,
    listing(row("mug", {}, 1), row("mug", { size: ["s"] }, 1)),
  ],
  [
    "ConflictingBasePrice",
    `${placed} earlierPosition rows productType options prices forQuantity ranges`,
    listing(at(row("mug", {}, 1), 1, 9), at(row("mug", {}, 2), 5)),
  ],
  [
    "ConflictingBasePrice",
    `${placed} earlierPosition rows productType options prices cell sheet sheetRows unusedColumns advice`,
    building(
      workbook({
        Prices: {
          rows: [
            ["Product", "Size", "Price"],
            ["mug", "s", 1.5],
            ["mug", "l", 2.5],
          ],
        },
      }),
      { product: "Product" },
    ),
  ],
  [
    "InvalidSheet",
    "file position cell reason problem remedy advice",
    csv("Product,Price\nmug,1.50\ncup,-1.50"),
  ],
  [
    "InvalidSheet",
    "file position cell reason problem remedy columns flags advice",
    csv("Item,Cost\nmug,$1.50"),
  ],
  ["SheetLimitExceeded", "file limit maximum", csv(`Product,Price${"\n".repeat(1_200_001)}a,1`)],
  ["Rejected", "errors omitted", priceCartAll(dearest, [line("tin")])],
  ["ReloadFailed", "cause", refusedReload()],
  ["ListRefused", "reason problem", Effect.mapError(refusedReload(), (error) => error.cause)],
]

const classes = new Map(
  Object.entries({ ...Library, ...Sheets }).filter(([, value]) => Object(value).prototype instanceof Error),
)

it.each(cases)("the JSON of %s has its tag, its message and %s", async (name, fields, program) => {
  const error = await Effect.runPromise(Effect.flip(program))
  expect(error).toBeInstanceOf(classes.get(name))
  const { _tag, message, ...facts } = JSON.parse(JSON.stringify(error))
  expect([_tag, message]).toEqual([name.replace(/^Sheet/, ""), Object(error).message])
  expect(Object.keys(facts).sort()).toEqual(fields.split(" ").sort())
})

it("each error class has a case", () => {
  expect([...new Set(cases.map(([name]) => name))].sort()).toEqual([...classes.keys()].sort())
})

it("the JSON of ReloadFailed has that of the error that caused it", async () => {
  const error = await Effect.runPromise(Effect.flip(refusedReload()))
  expect(JSON.parse(JSON.stringify(error)).cause).toMatchObject({ _tag: "ListRefused", reason: "PriceMoved" })
})
