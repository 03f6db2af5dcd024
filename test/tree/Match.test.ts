import { expect, it } from "@effect/vitest"
import { explainCart, type Item, PriceTree, priceCart } from "cart-pricer"
import * as Effect from "effect/Effect"
import { line, row, treeOf } from "../helpers/Data.js"
import { outcome } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const prices = [
  row("tote bag", { "paper-size": ['12" x 18"', "1 1/2", "2xl", "xl", "men's"] }, 1),
  row("twin", { a_b: ["x y"], "a b": ["p q"] }, 2),
  row("twin", { a_b: ["x\u00a0y"], "a b": ["p q"] }, 3),
  row("cap", { colour: ["red"], size: ["s"] }, 4),
  row("a b", {}, 5),
  row("a  b", {}, 6),
]
const find = (item: Item, exactNames = false) =>
  outcome(PriceTree.lookup(treeOf(prices, { exactNames }), item))

it.each([
  line("tote\u00a0bag", { "paper-size": "12” x\u00a018”" }),
  line("Tote  Bag", { "Paper Size": '12"x18"' }),
  line("to\u200bte bag", { paper_size: "２ＸＬ" }),
  line("totebag", { papersize: "men’s" }),
  line("tote bag", { "paper-size": "1\u00a0 1/2" }),
])("matches pasted names, unless names are exact: %j", (item) => {
  expect(find(item)).toEqual({ basePrice: 1, row: 0 })
  expect(find(item, true)).toHaveProperty("_tag")
})

it.each([
  [line("tote bag", { "paper-size": "11/2" }), { value: "11/2" }],
  [line("tote-bag"), { _tag: "MissingBasePrice" }],
  [line("ab"), { _tag: "MissingBasePrice" }],
  [line("twin", { a_b: "xy", "a b": "pq" }), { option: "a_b", value: "xy" }],
  [line("twin", { "a-b": "x y", "a b": "p q" }), { option: "a_b", value: undefined }],
  [line("tote bag", { "paper size": "xl", paper_size: "2xl" }), { reason: "TwoSpellings" }],
  [line("tote bag", { "Paper Size": "huge" }), { path: "/options/Paper Size", value: "huge" }],
])("guesses nothing for %j", (item, error) => {
  expect(find(item)).toMatchObject(error)
})

it("never lets a looser match overrule a name that matches", () => {
  expect(find(line("cap", { "co lour": "red", "si ze": "nonsense", size: "s" }))).toEqual({
    basePrice: 4,
    row: 3,
  })
  expect(find(line("twin", { a_b: "x\u00a0y", "a b": "pq" }))).toEqual({ basePrice: 3, row: 2 })
  expect(find(line("tote  bag", { "paper size": "nonsense", "paper-size": "xl" }))).toEqual({
    basePrice: 1,
    row: 0,
  })
})

it("explains a line by the names that it matched", () => {
  const { lines } = Effect.runSync(
    explainCart(treeOf(prices), [line("totebag", { "Paper Size": "Men’s", gift: "yes" })]),
  )
  expect(lines.map(({ productType, options, ignored }) => [productType, options, ignored])).toEqual([
    ["tote bag", { "paper-size": "men's" }, { gift: "yes" }],
  ])
})

it("takes another number for no typo, and names a near option", () => {
  expect(
    ["4xl", "2.5xl", "2xs"].map((size) => Object(find(line("tote bag", { "paper-size": size }))).nearest),
  ).toEqual([undefined, undefined, "2xl"])
  expect(find(line("cap", { colour: "RED", size: "s" }), true)).toMatchObject({ nearest: "red" })
  expect(find(line("cap", { color: "red", size: "s" }))).toMatchObject({
    nearName: "color",
    remedy: 'It gives "color": rename that to "colour". Offered: "red".',
  })
  expect(find(line("cap", { color: "red", colour: "blue", size: "s" }))).not.toHaveProperty("nearName")
})

it("prices each of more names than any memo holds by its own row, twice over", () => {
  const numbers = times(5000, Number)
  const tree = treeOf(numbers.map((number) => row(`Print ${number}`, {}, number)))
  const cart = [...numbers, ...numbers].map((number) => line(`PRINT ${number}`))
  const { lines } = Effect.runSync(priceCart(tree, cart))
  expect(lines.map(({ total }) => total)).toEqual([...numbers, ...numbers])
})
