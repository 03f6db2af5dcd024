// What check, diff and the guard make of charges and of prices for many units.

import { describe, expect, it } from "@effect/vitest"
import {
  type BasePrices,
  checkBasePrices,
  diffCharges,
  diffPrices,
  type Note,
  onNote,
  PriceReloader,
  Pricing,
  type ReloadBounds,
} from "cart-pricer"
import { Effect, Logger } from "effect"
import { commandOn } from "../helpers/Command.js"
import { at, each, off, once, per, row, toFile, treeOf } from "../helpers/Data.js"
import { outcome } from "../helpers/Results.js"
import { times } from "../helpers/Sequences.js"

const cap = row("cap", {}, 700)
const tee = row("tee", {}, 400)
const bag = row("bag", {}, 20)
const label = (price: number, units: number) => per(row("label", {}, price), units)

describe("check", () => {
  const notesOn = (input: unknown) => Effect.runSync(checkBasePrices(input)).notes

  it("notes a product of a charge that the list lacks, or that is a charge, once for each name", () => {
    expect(
      notesOn([cap, each(bag, "cap", "visor"), once(row("art", {}, 1), "cap", "VISOR", "bag")]),
    ).toMatchObject([
      { reason: "UnknownChargeTarget", field: "visor", path: "/1/added-to/1", count: 2 },
      {
        field: "bag",
        path: "/2/added-once-to/2",
        problem: expect.stringContaining("that is itself a charge"),
      },
    ])
  })

  it("counts such names past the fiftieth in one note", () => {
    const notes = notesOn([each(bag, ...times(53, (index) => `p${index}`))])
    expect(notes).toHaveLength(51)
    expect(notes[50]).toMatchObject({
      field: "p50",
      count: 3,
      problem: expect.stringContaining("the charges of 3 more"),
    })
  })

  it("has no note on a charge's free value, on our own fields, or on a word inside another", () => {
    expect(
      notesOn([{ ...per(cap, 10), coffee: 1, frontier: 1, recharged: 1 }, each(row("bag", {}, 0), "cap")]),
    ).toEqual([])
  })

  it("says for how many units a price is", () => {
    const sized = (size: string, price: number) => per(row("label", { size: [size] }, price), 1000)
    const { warnings, notes } = Effect.runSync(
      checkBasePrices([sized("a", 10), sized("a", 10), at(sized("a", 11), 5), sized("b", 900)]),
    )
    expect([...warnings, ...notes].map(({ problem }) => problem)).toEqual([
      expect.stringContaining("costs 10 per 1,000 in both"),
      expect.stringContaining("from 10 to 11 per 1,000"),
      expect.stringContaining("costs 900 per 1,000 here, far above its median price of 10 per 1,000"),
    ])
  })
})

it("a layer tells of a charge and of a discount that no cart can get", () => {
  const notes: Array<Note> = []
  const layer = Pricing.layer([cap, each(bag, "cap", "visor")], { discounts: [off("bag", [1, 10])] })
  Effect.provide(Pricing, layer).pipe(
    onNote((note) => Effect.sync(() => void notes.push(note))),
    Effect.provide(Logger.remove(Logger.defaultLogger)),
    Effect.runSync,
  )
  expect(notes).toMatchObject([
    { reason: "UnknownChargeTarget" },
    { reason: "UnknownDiscount", field: "bag" },
  ])
})

const bagged = [cap, tee, each(bag, "cap", "tee")]

/** The ways in which a new list can lose the bag of a cap. */
const losses: ReadonlyArray<readonly [string, BasePrices, added: Array<string>]> = [
  ["is cut off before it", [cap, tee], []],
  ["leaves the product out of it", [cap, tee, each(bag, "tee")], []],
  ["names another product", [cap, tee, each(bag, "visor", "tee")], []],
  ["makes it a product", [cap, tee, bag], []],
  ["has it paid once", [cap, tee, once(bag, "cap", "tee")], ["bag"]],
  ["gives it an option", [cap, tee, each(row("bag", { kind: ["paper"] }, 20), "cap", "tee")], ["bag"]],
  ["renames it", [cap, tee, each(row("sack", {}, 20), "cap", "tee")], ["sack"]],
]

const refusalOf = (before: BasePrices, after: BasePrices, bounds: ReloadBounds) => {
  const [current, next] = [treeOf(before), treeOf(after)]
  const judged = Effect.flatMap(diffPrices(current, next), (changes) =>
    PriceReloader.acceptWithin(bounds)({ current, next, changes }),
  )
  return Effect.runSync(
    Effect.match(judged, { onFailure: ({ problem }) => problem, onSuccess: () => undefined }),
  )
}

describe("two lists", () => {
  it.each(losses)("diff shows, and the guard refuses, a list that %s", (_, after, added) => {
    expect(Effect.runSync(diffCharges(treeOf(bagged), treeOf(after)))[0]).toEqual({
      productType: "cap",
      added,
      removed: ["bag"],
    })
    expect(refusalOf(bagged, after, { maxPriceFactor: 1000 })).toMatch(
      /^In the new list, cap .*the charge "bag"/,
    )
    expect(refusalOf(bagged, after, {})).toBeUndefined()
  })

  it("have no change of charges for spelling, order, prices or a product that only one has", () => {
    const after = [each(row("BAG", {}, 25), "Tee", "Cap", "pin"), row("pin", {}, 1), row("TEE", {}, 400), cap]
    for (const exactNames of [false, true]) {
      const exact = treeOf(bagged, { exactNames })
      expect(
        Effect.runSync(Effect.all([diffCharges(exact, treeOf(after)), diffCharges(treeOf(after), exact)])),
      ).toEqual([[], []])
    }
  })

  it("a product that has become a charge is dropped, though its price is the same", () => {
    const after = [cap, each(tee, "cap")]
    expect(refusalOf([cap, tee], after, { maxDroppedShare: 0.4 })).toMatch(/drops 1 of 2 products: "tee"/)
    expect(refusalOf([cap, tee], after, { maxUnpricedShare: 0.4 })).toMatch(
      /no price for 1 of 2 combinations, such as those of tee/,
    )
  })

  it.each([
    [label(5, 1), label(5000, 1000), []],
    [label(4500, 1000), label(4500, 1), [{ old: 4500, new: 4500, pricedPer: { old: 1000, new: 1 } }]],
    [label(4500, 1000), label(4501, 1000), [{ old: 4500, new: 4501, pricedPer: { old: 1000, new: 1000 } }]],
    // As binary fractions, these two quotients are equal.
    [label(9_007_199_254_740_991, 3), label(6_004_799_503_160_661, 2), [{ pricedPer: { old: 3, new: 2 } }]],
  ])("are compared by what one unit costs: %j and %j", (before, after, changes) => {
    for (const exactNames of [false, true])
      expect(Effect.runSync(diffPrices(treeOf([before]), treeOf([after], { exactNames })))).toMatchObject(
        changes,
      )
  })

  it("the guard bounds what one unit costs", () => {
    const bounds = { maxPriceFactor: 2 }
    expect(refusalOf([label(1200, 1000)], [label(240, 100)], bounds)).toBeUndefined()
    expect(refusalOf([label(1200, 1000)], [label(241, 100)], bounds)).toMatch(
      /from 1200 per 1,000 to 241 per 100,/,
    )
    expect(refusalOf([label(1200, 1000)], [label(1200, 1)], bounds)).toMatch(
      /from 1200 per 1,000 to 1200 each,/,
    )
  })
})

describe("what prices alone do not show", () => {
  const fee = (name: string, ...targets: ReadonlyArray<string>) => once(row(name, {}, 2500), ...targets)
  const refusal = (bounds: ReloadBounds, before: BasePrices, after: BasePrices) => {
    const [current, next] = [treeOf(before), treeOf(after)]
    const changes = Effect.runSync(diffPrices(current, next))
    return outcome(PriceReloader.acceptWithin(bounds)({ current, next, changes }))
  }
  const diff = (before: BasePrices, after: BasePrices, flags = "") =>
    commandOn({ old: toFile(before), new: toFile(after) })(`diff old new --exit-code ${flags}`)

  const flyer = row("flyer", { "paper size": ["11 x 17"] }, 1200)

  it("maxDroppedShare counts only what can be ordered", () => {
    const fees = ["a", "b", "c", "d"].map((name) => fee(name, "tee"))
    const list = [tee, row("hoodie", {}, 1600), ...fees]
    expect(refusal({ maxDroppedShare: 0.2 }, list, [tee, ...fees])).toMatchObject({
      problem: 'The new list drops 1 of 2 products: "hoodie".',
    })
    expect(refusal({ maxDroppedShare: 0 }, list, list.slice(0, 2))).toBeUndefined()
  })

  it("maxPriceFactor follows a product that carts find under a new spelling", () => {
    const before = [row("t shirt", {}, 400), tee, fee("art", "t shirt", "tee")]
    const after = (price: number, ...targets: ReadonlyArray<string>) =>
      refusal({ maxPriceFactor: 2 }, before, [row("tshirt", {}, price), tee, fee("art", "tee", ...targets)])
    expect(after(400)).toMatchObject({ problem: 'In the new list, tshirt no longer has the charge "art".' })
    expect(after(4, "tshirt")).toMatchObject({ problem: expect.stringContaining('"t shirt" from 400 to 4,') })
    expect(after(500, "tshirt")).toBeUndefined()
  })

  it.each<[string, BasePrices, boolean]>([
    ["a value", [row("flyer", { "paper size": ["11x17"] }, 12)], true],
    ["an option", [row("flyer", { "paper-size": ["11 x 17"] }, 12)], true],
    ["a value beside its old spelling", [flyer, row("flyer", { "paper size": ["11x17"] }, 12)], true],
    ["all names at a fair price", [row("fly er", { paper_size: ["11x17"] }, 1300)], false],
  ])("the guard compares what a cart finds after a respelling of %s", (_, after, isRefused) => {
    const bounds = { maxPriceFactor: 2, maxDroppedShare: 0, maxUnpricedShare: 0 }
    expect(refusal(bounds, [flyer], after)?.problem).toEqual(
      isRefused ? expect.stringContaining("from 1200 to 12,") : undefined,
    )
  })

  it("diff reports a product that has become a charge, and the way back", async () => {
    const [before, after] = [
      [tee, row("bag", {}, 2500)],
      [tee, fee("bag", "tee")],
    ]
    expect(await diff(before, after)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("kind     bag has become a charge, and can no longer be ordered\n"),
    })
    expect((await diff(after, before)).stdout).toContain("bag is no longer a charge")
    expect(JSON.parse((await diff(after, before, "--json")).stdout)["kind-changes"]).toEqual([
      { "product-type": "bag", old: "charge", new: "product" },
    ])
  })

  it("diff notes a new priced-per, unless it is a charge's", async () => {
    const before = [row("label", {}, 5), each(row("foil", {}, 1), "label")]
    const after = before.map((each) => per({ ...each, basePrice: 1000 * each.basePrice }, 1000))
    const { status, stderr } = await diff(before, after, "--json")
    expect([status, JSON.parse(stderr).notes]).toMatchObject([
      0,
      [{ reason: "PricedPerChanged", count: 1, message: expect.stringContaining('changed for "label".') }],
    ])
  })

  it("diff --json gives each product's charges a line, since all together may not fit in a string", async () => {
    const products = times(3, (index) => row(`p${index}`, {}, 1))
    const { stdout } = await diff(products, [...products, fee("art", "p0", "p1", "p2")], "--json")
    expect(stdout.split("\n").filter((line) => line.includes('"added":["art"]'))).toHaveLength(3)
  })
})
