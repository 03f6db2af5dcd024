// What is valid JSON, and can still be read in two ways.
import { expect, it } from "@effect/vitest"
import { commandOn } from "../helpers/Command.js"
import { line, toFile } from "../helpers/Data.js"

const tee = (more = "", price = "400") =>
  `{"product-type": "tee", "options": {}, "base-price": ${price}${more && `, ${more}`}}`
const bag = (more: string) => `{"product-type": "bag", "options": {}, "base-price": 20, ${more}}`

/** What a tee costs, or else the path of each error. */
const outcomeOf = async (rows: ReadonlyArray<string>, flags = "", discounts = "[]") => {
  const run = commandOn({ cart: toFile([line("tee")]), prices: `[${rows}]`, discounts })
  const { stdout, stderr } = await run(`cart prices --json --discounts discounts ${flags}`)
  return stdout === ""
    ? JSON.parse(stderr).errors.map(({ path }: { path: string }) => path)
    : JSON.parse(stdout).total
}

it.each([
  ['"setup-fee": 3000', "setup-fee"],
  ['"SalePrice": 300', "SalePrice"],
  ['"min_price": "3"', "min_price"],
  ['"discount": 5', "discount"],
  ['"tiers": [{"from": 50, "price": 300}]', "tiers"],
  ['"note": "$5.00"', "note"],
  ['"add-to": ["cap"]', "add-to"],
  ['"for-quantiy": {"from": 5}', "for-quantiy"],
  ['"counted-per": "design"', "counted-per"],
])("the field %s is refused until it is ignored", async (field, name) => {
  expect(await outcomeOf([tee(field)])).toEqual([`/0/${name}`])
  expect(await outcomeOf([tee(field)], `--ignore ${name}`)).toBe(400)
})

it.each([
  '"sku": "T-100"',
  '"stock": 12',
  '"weight": 0.5',
  '"setup-fee": 0',
  '"discount": null',
  '"list-price": 400',
  '"added-on": "2020-01-01"',
  '"base-price": 400',
])("the field %s is no doubt", async (field) => {
  expect(await outcomeOf([tee(field)])).toBe(400)
})

it("a price with two zeros after its point is refused until it is said to be in cents", async () => {
  expect(await outcomeOf([tee("", "38.00")])).toEqual(["/0/base-price"])
  expect(await outcomeOf([tee("", "38.00")], "--decimals 0")).toBe(38)
  expect(await outcomeOf([tee("", "3800.0")])).toBe(3800)
})

it("a key with two values, and two currencies, are refused", async () => {
  expect(await outcomeOf([tee('"base-price": 500')])).toEqual(["/0/base-price"])
  expect(await outcomeOf([tee('"currency": "USD"'), bag('"currency": "EUR"')])).toEqual(["/1/currency"])
  expect(await outcomeOf([tee('"currency": "USD"'), bag('"currency": "usd"')])).toBe(400)
})

it.each([
  ['["tees"]', ["/1/added-to/0"]],
  ['["umbrella"]', ["/1/added-to"]],
  ['["tee", "tees"]', 420],
  ['["tee", "umbrella"]', 420],
])("a charge that is added to %s gives %j", async (names, outcome) => {
  expect(await outcomeOf([tee(), bag(`"added-to": ${names}`)])).toEqual(outcome)
})

it("a discount that is narrowed by options is refused", async () => {
  const discounts = (more: string) =>
    `[{"product-type": "tee", ${more}, "discounts": [{"threshold": 1, "percent": 50}]}]`
  expect(await outcomeOf([tee()], "", discounts('"options": {"size": ["s"]}'))).toEqual(["/0/options"])
  expect(await outcomeOf([tee()], "", discounts('"note": "spring"'))).toBe(200)
})
