import { expect, it } from "@effect/vitest"
import { commandOn } from "../helpers/Command.js"
import { at, each, line, once, per, row, toFile, toFileForm } from "../helpers/Data.js"

const label = per(row("label", {}, 1200), 1000)
const varnish = each(per(at(row("varnish", { finish: ["gloss"] }, 350), 100), 100), "label")
const die = once(row("die", {}, 4000), "label")
const cart = [
  line("label", { finish: "gloss", design: "owl" }, 10, 5000),
  line("label", { design: "fox" }, 0, 1000),
]

const call = commandOn({
  cart: toFile(cart),
  carts: JSON.stringify(toFileForm(cart)),
  bare: toFile([line("label")]),
  bares: JSON.stringify(toFileForm([line("label")])),
  prices: toFile([label, varnish, die, each(row("roll", {}, 0), "label")]),
  plain: toFile([row("label", {}, 2)]),
  slip: toFile([label, once(die, "labels")]),
})

it("--explain reads like an invoice", async () => {
  expect((await call("cart prices --explain --count-per design")).stdout).toBe(`\
Product      Row  Base   %  Markup  Unit   Qty  Total
-----------------------------------------------------
label          0  1200  10     120  1320  5000   6600
  prices    per 1,000 units
  count per design=owl
  count     5,000
  + varnish    1   350               350  5000  17500
    prices    per 100 units
    priced by finish=gloss
    break     100 or more, by a count of 5,000
  + die        2  4000              4000     1   4000
    once      for a job of 5,000 units
  + roll       3     0                 0  5000      0
    count     5,000
label          0  1200   0       0  1200  1000   1200
  prices    per 1,000 units
  count per design=fox
  count     1,000
  + die        2  4000              4000     1   4000
    once      for a job of 1,000 units
  + roll       3     0                 0  1000      0
    count     1,000
-----------------------------------------------------
Base prices                                      7200
Artists earn                                      600
Charges                                         25500
Total, in cents                                 33300
`)
})

it("--explain --json has each charge's options, break and count", async () => {
  const { lines } = JSON.parse((await call("cart prices --explain --json --count-per design")).stdout)
  expect(lines[0]).toMatchObject({ "priced-per": 1000, "counted-per": { design: "owl" } })
  expect(lines[0].charges[0]).toEqual({
    "product-type": "varnish",
    "base-price": 350,
    "priced-per": 100,
    quantity: 5000,
    total: 17_500,
    row: 1,
    options: { finish: "gloss" },
    once: false,
    "for-quantity": { from: 100 },
    count: 5000,
  })
})

it.each(["design", "colour --count-per design", "colour,design"])(
  "--count-per %s reaches a batch",
  async (names) => {
    expect((await call(`batch carts prices --count-per ${names}`)).stdout).toBe('{"line":1,"total":33300}\n')
  },
)

it("diff says what one unit costs now, and which charges are gone", async () => {
  expect(await call("diff prices plain --exit-code")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^changed {2}label: 1200 per 1,000 → 2 each \(\+66\.7% a unit\)\n.*^charges {2}label no longer has the charges "varnish", "die", "roll"$/ms,
    ),
  })
})

it("impact has the charges of both lists if either has any", async () => {
  const {
    old,
    new: now,
    products,
  } = JSON.parse((await call("impact carts plain prices --json --allow-option design")).stdout)
  expect([old["charge-total"], now["charge-total"], now["markup-total"], products[0].new]).toEqual([
    0, 21_500, 600, 29_300,
  ])
  expect((await call("impact carts plain prices --allow-option design")).stdout).toMatch(
    /^Charges +0 +21500 +\+21500$/m,
  )
})

it.each([
  "bare slip",
  "batch bares slip",
  "tree slip",
  "convert slip",
  "diff slip plain",
  "impact carts plain slip",
  "check slip",
])("%s refuses the misspelled product of a charge, at its place", async (words) => {
  const { status, stdout, stderr } = await call(words)
  expect([
    status,
    (stdout + stderr).match(/^slip:3:\d+: error\[InvalidShape\]\n.*"labels"/gm)?.length,
  ]).toEqual([1, 1])
})
