// Each fixtures/cart-<name>-<list>.json is priced against base-prices-<list>.json. A name in digits is
// its total. If there is a discounts-<list>.json, it applies. A cart-<name>-<list>-expected.json
// gives its "line-count", "lines" or "errors".
import { existsSync, readdirSync, readFileSync } from "node:fs"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, it } from "@effect/vitest"
import { Ajv } from "ajv"
import { priceFilesAll, Report, readDiscounts } from "cart-pricer"
import * as Effect from "effect/Effect"
import { jsonSchemas } from "../../scripts/json-schemas.js"

const jsonAt = (path: string) => JSON.parse(readFileSync(path, "utf8"))
const expectedFileOf = (file: string) => `fixtures/${file.replace(/\.json$/, "-expected.json")}`
const files = readdirSync("fixtures").filter((file) => /(?<!-expected)\.json$/.test(file))
const lists = files.flatMap((file) => /^base-prices-(.+)\.json$/.exec(file)?.[1] ?? [])

it.effect.each(files.filter((file) => file.startsWith("cart-")))("%s", (file) =>
  Effect.gen(function* () {
    const [list] = lists.filter((name) => file.endsWith(`-${name}.json`)).sort((a, b) => b.length - a.length)
    const total = /^cart-(\d+)-/.exec(file)?.[1]
    const expectedFile = expectedFileOf(file)
    const expected = {
      ...(total && { total: Number(total) }),
      ...(existsSync(expectedFile) && jsonAt(expectedFile)),
    }
    expect(list, "the name ends in that of a price list").toBeDefined()
    expect(expected, "the name or an -expected.json says what to expect").not.toEqual({})

    const discountFile = `discounts-${list}.json`
    const discounts = files.includes(discountFile)
      ? yield* readDiscounts(`fixtures/${discountFile}`)
      : undefined
    const found = yield* Effect.match(
      priceFilesAll(`fixtures/${file}`, `fixtures/base-prices-${list}.json`, { discounts }),
      {
        onSuccess: (quote) => ({ ...Report.quoteToJson(quote), "line-count": quote.lines.length }),
        onFailure: Report.errorsToJson,
      },
    )
    expect(found).toMatchObject(expected)
  }).pipe(Effect.provide(NodeFileSystem.layer)),
)

it.each(Object.entries(jsonSchemas))("schema/%s is what the decoders give (npm run schema)", (name, text) => {
  expect(readFileSync(`schema/${name}`, "utf8")).toBe(text)
})

const isCart = new Ajv().compile(jsonAt("schema/cart.schema.json"))
const isList = new Ajv().compile(jsonAt("schema/base-prices.schema.json"))
const isDiscounts = new Ajv().compile(jsonAt("schema/discounts.schema.json"))

// A fixture that expects a reading error cannot be canonical.
const isMalformed = (file: string): boolean => {
  const expectedFile = expectedFileOf(file)
  return existsSync(expectedFile) && /"Invalid(Shape|Json|Encoding)"/.test(readFileSync(expectedFile, "utf8"))
}

it.each(files.filter((file) => !isMalformed(file)))("ajv finds %s valid", (file) => {
  const byName = { cart: isCart, "base-prices": isList, discounts: isDiscounts }
  const [, validate = isList] = Object.entries(byName).find(([name]) => file.startsWith(name)) ?? []
  validate(jsonAt(`fixtures/${file}`))
  expect(validate.errors).toBeNull()
})

it("ajv takes unknown fields, and refuses what the decoders do", () => {
  const line = { "product-type": "mug", "artist-markup": 0, quantity: 1, note: "" }
  const row = { "product-type": "mug", options: {}, "base-price": 0, note: "" }
  const lines = [
    {},
    { quantity: -1 },
    { quantity: 2 ** 53 },
    { "artist-markup": 0.2 },
    { options: { a: [] } },
  ]
  const rows = [{}, { "base-price": 38.5 }, { options: { a: [] } }, { options: undefined }]
  expect(lines.map((fields) => isCart([{ ...line, ...fields }]))).toEqual([true, false, false, false, false])
  expect(rows.map((fields) => isList([{ ...row, ...fields }]))).toEqual([true, false, false, false])

  const ranges = [{ from: 0 }, { from: 12, to: 47 }, {}, { to: 0 }, { from: 12, max: 47 }, "12-47"]
  expect(ranges.map((range) => isList([{ ...row, "for-quantity": range }]))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ])
  const entryAt = (percent: number) => [
    { "product-type": "mug", discounts: [{ threshold: 4, percent }], note: "" },
  ]
  expect([0, 100, 0.15, 101].map((percent) => isDiscounts(entryAt(percent)))).toEqual([
    true,
    true,
    false,
    false,
  ])
})
