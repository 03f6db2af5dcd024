// The fields that say how a product is paid for: added-to, added-once-to and priced-per.
import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import { Ajv } from "ajv"
import { type BasePrices, decodeBasePrices, PriceTree } from "cart-pricer"
import { each, line, once, per, row, treeOf, untyped } from "../helpers/Data.js"
import { outcome } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const inFile = (fields: object) => [{ "product-type": "bag", options: {}, "base-price": 20, ...fields }]
const isValidFile = new Ajv().compile(JSON.parse(readFileSync("schema/base-prices.schema.json", "utf8")))

it.each([
  [{ "added-to": "cap" }, { addedTo: ["cap"] }],
  [{ Added_Once_To: [901, "cap"], "added-to": null }, { addedOnceTo: ["901", "cap"] }],
  [
    { "added-once-to": 901, "priced-per": 1 },
    { addedOnceTo: ["901"], pricedPer: 1 },
  ],
  [
    { pricedPer: "1000000", "added-to": ["cap"] },
    { pricedPer: 1_000_000, addedTo: ["cap"] },
  ],
  [{ "priced-per": null }, {}],
])("%j is read as %j", (fields, expected) => {
  expect(outcome(decodeBasePrices(inFile(fields)))).toEqual([{ ...row("bag", {}, 20), ...expected }])
})

it.each<readonly [object, string, string]>([
  [{ addedTo: [] }, "added-to", "one or more product types"],
  [{ addedOnceTo: [] }, "added-once-to", "one or more product types"],
  [{ addedTo: [{}] }, "added-to/0", "A name in added-to cannot be an object"],
  [{ addedTo: ["cap"], addedOnceTo: ["cap"] }, "added-once-to", "given together with added-to"],
  [{ addedOnceTo: ["cap"], pricedPer: 100 }, "priced-per", "none on a charge that is paid once"],
  ...[0, 2.5, 1_000_001, "M"].map(
    (pricedPer) => [{ pricedPer }, "priced-per", "from 1 to 1,000,000"] as const,
  ),
])("%j is refused in a file, in a hand-built row and by the JSON Schema", (fields, path, words) => {
  const error = { _tag: "InvalidShape", path: `/0/${path}`, message: expect.stringContaining(words) }
  const spelled = Object.entries(fields).map(([name, value]) => [
    name.replace(/[A-Z]/g, "-$&").toLowerCase(),
    value,
  ])
  expect(outcome(decodeBasePrices(inFile(fields)))).toMatchObject(error)
  expect(outcome(PriceTree.make([untyped({ ...row("bag", {}, 20), ...fields })]))).toMatchObject(error)
  expect(isValidFile(inFile(Object.fromEntries(spelled)))).toBe(false)
})

const [small, large] = [row("bag", { size: ["s"] }, 20), row("bag", { size: ["l"] }, 30)]

it.each<[BasePrices, string, string]>([
  [
    [each(small, "cap"), large],
    "added-to",
    'added to nothing. Expected the same in all rows of a product. In its first row it is added to "cap".',
  ],
  [[once(small, "cap"), large], "added-once-to", 'it is added once to "cap"'],
  [[small, once(large, "cap")], "added-once-to", 'bag cannot be added once to "cap"'],
  [[once(small, "cap"), each(large, "cap")], "added-to", 'bag cannot be added to "cap"'],
  [[each(small, "cap"), each(large, "cap", "tee")], "added-to", '"cap", "tee"'],
  [[each(small, "cap", "pin"), each(large, "cap", "tee")], "added-to", '"cap", "tee"'],
  [
    [per(small, 1000), large],
    "priced-per",
    "priced per 1 unit. Expected the same in all rows of a product. In its first row it is priced per 1,000 units.",
  ],
])("rows that disagree are refused at the later: %j", (prices, field, words) => {
  expect(outcome(PriceTree.make(prices))).toMatchObject({
    _tag: "InvalidShape",
    path: `/1/${field}`,
    message: expect.stringContaining(words),
  })
})

it("rows agree as sets of names, and a priced-per of 1 is none", () => {
  const tree = treeOf([each(small, "cap", "tee"), per(each(large, "TEE", "cap", "cap"), 1)])
  expect(outcome(PriceTree.toJson(tree))).toEqual({ bag: { s: 20, l: 30 } })
})

it("a product takes 64 charges and no more", () => {
  const charged = (count: number) => [
    row("cap", {}, 1),
    ...times(count, (index) => each(row(`c${index}`, {}, 1), "cap")),
  ]
  expect(outcome(PriceTree.make(charged(64)))).toMatchObject({ _tag: "PriceTree" })
  expect(outcome(PriceTree.makeAll(charged(66)))).toMatchObject({
    errors: [
      {
        limit: "options",
        path: "/65/added-to",
        message: expect.stringMatching(/64 charges on one product.* Give cap fewer/),
      },
    ],
  })
})

it("the tree and a look-up say for how many units a price is, unless that is 1", () => {
  const tree = treeOf([per(small, 1000), row("cap", {}, 700)])
  expect(outcome(PriceTree.toJson(tree))).toEqual({ bag: { "per 1000": { s: 20 } }, cap: 700 })
  expect(outcome(PriceTree.lookup(tree, line("bag", { size: "s" })))).toEqual({
    basePrice: 20,
    pricedPer: 1000,
    row: 0,
  })
  expect(outcome(PriceTree.lookup(tree, line("cap")))).toStrictEqual({ basePrice: 700, row: 1 })
  expect(outcome(PriceTree.make([per(small, 1000), per({ ...small, basePrice: 21 }, 1000)]))).toMatchObject({
    pricedPer: 1000,
    problem: 'bag (size "s") costs 20 per 1,000 in row 0 and 21 per 1,000 in row 1.',
  })
})
