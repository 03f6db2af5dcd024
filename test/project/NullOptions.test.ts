import { expect, it } from "@effect/vitest"
import * as P from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Effect, Stream } from "effect"
import { line, row, toFile, treeOf, untyped } from "../helpers/Data.js"
import { filesLayer } from "../helpers/Files.js"

const rows = [row("mug", {}, 1350)]
const [tree, mug] = [treeOf(rows), line("mug")]
const sheet = "Product,Price\nmug,$13.50"
const files = filesLayer({ cart: toFile([mug]), prices: toFile(rows), sheet })
const bytes = Stream.make(Buffer.from(toFile([mug]).replaceAll("\n", "")))
const total = Effect.flatMap(P.Pricing, (pricing) => pricing.priceCart([mug]))

const programs = (options: object | undefined) => ({
  priceLine: P.priceLine(tree, mug, options),
  priceCart: P.priceCart(tree, [mug], options),
  priceCartAll: P.priceCartAll(tree, [mug], options),
  explainCart: P.explainCart(tree, [mug], options),
  offer: P.Catalogue.offer(tree, mug, options),
  priceTable: P.Catalogue.priceTable(tree, mug, options),
  makeAll: Effect.flatMap(P.PriceTree.makeAll(rows, options), P.PriceTree.toJson),
  decodeCartAll: P.decodeCartAll([mug], options),
  decodeBasePricesAll: P.decodeBasePricesAll(rows, options),
  checkBasePrices: P.checkBasePrices(rows, options),
  checkFile: P.checkFile("prices", options),
  priceFilesAll: P.priceFilesAll("cart", "prices", options),
  priceCarts: Stream.runCollect(P.priceCarts(tree, options)(Stream.make([mug]))),
  priceJsonLines: Stream.runCollect(P.priceJsonLines(tree, "carts", options)(bytes)),
  impactOfCarts: P.impactOfCarts(tree, tree, options)(Stream.make([mug])),
  impactOfJsonLines: P.impactOfJsonLines(tree, tree, "carts", options)(bytes),
  fromStream: P.Source.fromStream("cart", bytes, options),
  layer: Effect.provide(total, P.Pricing.layer(rows, options)),
  layerFile: Effect.provide(total, P.Pricing.layerFile("prices", options)),
  layerReloading: Effect.provide(total, P.Pricing.layerReloading(Effect.succeed(rows), options)),
  readSheet: Sheets.readBasePrices("sheet", options),
  checkSheet: Sheets.check("sheet", Buffer.from(sheet), options),
  checkSheetFile: Sheets.checkFile("sheet", options),
})

it("every program takes null for no options", async () => {
  const results = (options: object | undefined) =>
    Effect.runPromise(Effect.provide(Effect.all(programs(options)), files))
  expect(await results(untyped(null))).toEqual(await results(undefined))
})
