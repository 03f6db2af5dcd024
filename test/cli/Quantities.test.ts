import { describe, expect, it } from "@effect/vitest"
import { commandOn } from "../helpers/Command.js"
import { at, line, off, row, toFile } from "../helpers/Data.js"

const cap = (price: number) => row("cap", {}, price)
const cart = [line("cap", {}, 0, 7), line("cap", {}, 10, 5)]
const steps = JSON.stringify([off("cap", [7, 25])])
const call = commandOn(
  {
    cart: toFile(cart),
    carts: JSON.stringify(cart),
    flat: toFile([cap(1000)]),
    ladder: toFile([cap(1000), at(cap(800), 12)]),
    discounts: steps,
    misspelled: JSON.stringify([off("caps", [7, 25])]),
    repeated: '[{"product-type": "cap", "discounts": [{"threshold": 1, "percent": 5, "percent": 6}]}]',
    bad: "[1]",
  },
  steps,
)

describe("breaks and discounts", () => {
  it.each([
    ["cart ladder", "10000\n"],
    ["cart ladder --count-by line", "12500\n"],
    ["cart ladder --discounts discounts", "7500\n"],
    ["cart ladder --discounts - --count-by line", "10750\n"],
    ["batch carts ladder --discounts discounts --count-by line", '{"line":1,"total":10750}\n'],
    ["diff flat ladder", expect.stringContaining("cap for 12 or more units: 1000 → 800")],
    ["convert ladder", expect.stringContaining('"for-quantity":{"from":12}')],
    [
      "impact carts flat ladder --discounts discounts",
      expect.stringMatching(/Total +9375 +7500.*Discounts +3125 +2500/s),
    ],
    [
      "cart ladder --discounts discounts --explain",
      expect.stringMatching(
        /12 or more, by a count of 12\n.*25%, by a count of 12, takes off 1400\n.*Discounts +-2500\n/s,
      ),
    ],
    ["cart ladder --explain --json", expect.stringContaining('"for-quantity":{"from":12},"count":12')],
  ])("%s", async (words, stdout) => {
    expect(await call(words)).toEqual({ status: 0, stdout, stderr: "" })
  })

  it("gives impact a discount-total just with the flag, also where no cart is compared", async () => {
    const totals = async (flags: string) =>
      JSON.parse((await call(`impact bad flat ladder --json ${flags}`)).stdout).new
    expect(await totals("--discounts discounts")).toHaveProperty("discount-total", 0)
    expect(await totals("")).not.toHaveProperty("discount-total")
  })

  it.each(["cart ladder", "batch carts ladder", "impact carts flat ladder", "check ladder"])(
    "%s refuses a misspelled product once, in its place",
    async (words) => {
      const { status, stdout, stderr } = await call(`${words} --discounts misspelled`)
      expect([status, (stdout + stderr).match(/misspelled:1:\d+: error\[InvalidShape\]/g)?.length]).toEqual([
        1, 1,
      ])
    },
  )

  it.each([
    ["bad bad", 3],
    ["batch carts bad", 2],
    ["impact carts bad bad", 3],
    ["check bad", 2],
  ])("%s reports the errors of all its files", async (words, count) => {
    const { status, stdout, stderr } = await call(`${words} --discounts bad --json`)
    const { errors } = JSON.parse(stdout + stderr)
    expect([status, errors.length, errors.at(-1).problem]).toEqual([1, count, "An entry cannot be 1."])
  })

  it("check refuses a key that a discount gives twice", async () => {
    expect(await call("check ladder --discounts repeated")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/repeated:1:\d+: error\[InvalidShape\]/),
    })
  })

  it.each([
    "cart discounts",
    "discounts ladder",
    "check discounts",
    "tree discounts",
    "cart ladder discounts",
    "batch carts ladder discounts",
  ])("%s says where discounts go", async (words) => {
    const { status, stdout, stderr } = await call(words)
    expect(status).not.toBe(0)
    expect(stdout + stderr).toContain("after --discounts")
  })

  it.each([
    "cart ladder --count-by size",
    "check ladder --count-by line",
    "tree ladder --discounts discounts",
    "- ladder --discounts -",
    "cart ladder --discounts",
    "cart ladder --discounts discounts --discounts misspelled",
  ])("%s is wrong usage", async (words) => {
    expect((await call(words)).status).toBe(2)
  })
})
