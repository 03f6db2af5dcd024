// What users stored with 1.0.0 gives the totals that it gave there, at once or after the changelog's step.
import { copyFileSync, writeFileSync } from "node:fs"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, it } from "@effect/vitest"
import { PriceReloader, Pricing } from "cart-pricer"
import { Effect, Logger } from "effect"
import { line, toFile } from "../helpers/Data.js"
import { scratch, shell } from "../helpers/Process.js"

const teeAndMug = [line("tee", { size: "xl" }, 0, 2), line("mug")]

const priced = (cart: Parameters<typeof toFile>[0], list: string) => {
  const path = scratch("cart.json")
  writeFileSync(path, toFile(cart))
  return shell(`cart-pricer ${path} ${list}`)
}

it.each([
  ["a JSON list", "fixtures/shop/prices.json", teeAndMug, 2 * 2100 + 1350],
  [
    "a list with charges",
    "fixtures/printer/prices.json",
    [line("tee", { size: "m", "front-inks": "1" }, 0, 48)],
    48 * (400 + 243) + 2500,
  ],
  ["a CSV", "fixtures/shop/spring.csv", teeAndMug, 2 * 2300 + 1200],
  ["a workbook", "fixtures/shop/years.xlsx --sheet 2025", [line("tee")], 1850],
  ["a shop's export", "fixtures/shop/shopify.csv", [line("tee", { size: "L" })], 1950],
  [
    "a book with row numbers",
    "fixtures/book/2026/pricebook.json",
    [line("tee", { size: "M", inks: "2" }, 0, 48)],
    48 * (400 + 310) + 5000,
  ],
])("%s opens as it is", async (_, list, cart, total) => {
  expect(await priced(cart, list)).toEqual({ status: 0, stdout: `${total}\n`, stderr: "" })
})

it.each([
  ["fixtures/shop/envelopes.csv", "--priced-per 1", line("envelope"), 4500],
  ["fixtures/shop/framed.csv", "--skip-rows 4", line("print"), 1500],
])("%s is refused, and opens with the %s that its refusal shows", async (list, step, ordered, total) => {
  expect(await priced([ordered], list)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${step}\n`),
  })
  expect((await priced([ordered], `${list} ${step}`)).stdout).toBe(`${total}\n`)
})

// Its charge names "tees" too, which in a new list is a doubt.
it("a kept list opens as it is, even with a doubt", async () => {
  const kept = scratch("kept.json")
  copyFileSync("fixtures/shop/kept-by-1.0.0.json", kept)
  expect((await shell(`cart-pricer check ${kept}`)).status).toBe(1)
  const prices = Pricing.layerReloading(Effect.fail("The source is down."), {
    lastGood: PriceReloader.lastGoodFile(kept),
  })
  const quote = await Effect.flatMap(Pricing, ({ priceCart }) =>
    priceCart([line("cap", { inks: "1" }, 0, 10)]),
  ).pipe(
    Effect.provide(prices),
    Effect.provide([NodeFileSystem.layer, Logger.remove(Logger.defaultLogger)]),
    Effect.runPromise,
  )
  expect(quote.total).toBe(10 * 700 + 2500)
})
