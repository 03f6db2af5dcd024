import { describe, expect, it } from "@effect/vitest"
import type { BasePrices } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import { soundBreaks } from "../../helpers/Arbitraries.js"
import { commandOn } from "../../helpers/Command.js"
import { at, row } from "../../helpers/Data.js"
import { offeredItems, priceAt, quantities } from "../../helpers/Oracle.js"
import { times } from "../../helpers/Sequences.js"
import { checked, faultsIn, lines, notesOn, outcomeOf, rowsIn, unitPrices } from "../../helpers/Sheets.js"
import { type CellSpec, workbook } from "../../helpers/Workbook.js"

const byQty = { quantity: "Qty" }
const byEnds = { quantity: "Min..Max" }
const across = (price: string) => ({ price, acrossQuantity: true })

/** `units` is quantity → the price of one card. */
const expectUnits = (
  sheet: string | Uint8Array,
  options: Sheets.SheetOptions,
  units: Record<number, number | null>,
  chosen = {},
) => {
  const rows = rowsIn(typeof sheet === "string" ? lines(sheet) : sheet, options)
  expect(unitPrices(rows, { productType: "card", options: chosen }, Object.keys(units).map(Number))).toEqual(
    Object.values(units),
  )
}

describe("a random ladder prices as its JSON does", () => {
  const sizes = ["s", "m"]
  /** Each step has its start, and for each size a price or none. One that is not `isOpen` ends just before the next, or two short. */
  const ladder = fc
    .uniqueArray(
      fc.record({
        from: fc.integer({ min: 1, max: 12 }),
        isOpen: fc.boolean(),
        short: fc.nat(1),
        sold: fc.subarray(sizes),
      }),
      {
        selector: ({ from }) => from,
        minLength: 1,
        maxLength: 5,
      },
    )
    .map((steps) =>
      steps
        .toSorted((a, b) => a.from - b.from)
        .map(({ from, isOpen, short, sold }) => {
          const next = Math.min(...steps.map((step) => step.from).filter((start) => start > from), 13)
          const to = isOpen ? undefined : Math.max(from, next - 1 - short)
          const centsOf = (size: string) =>
            sold.includes(size) ? 2000 + 100 * sizes.indexOf(size) - 7 * from : undefined
          return { from, to, last: to ?? (next === 13 ? undefined : next - 1), centsOf }
        }),
    )
  type Step = typeof ladder extends fc.Arbitrary<ReadonlyArray<infer A>> ? A : never
  const range = ({ from, to }: Step) => (to === undefined ? `${from}+` : `${from} to ${to}`)
  const cell = (step: Step, size: string, otherwise: string) => {
    const cents = step.centsOf(size)
    return cents === undefined ? otherwise : `$${(cents / 100).toFixed(2)}`
  }
  const inRows = (steps: ReadonlyArray<Step>, ends: (step: Step) => ReadonlyArray<string>) =>
    sizes.flatMap((size) => steps.map((step) => ["card", size, ...ends(step), cell(step, size, "POA")]))

  it.each<[string, (steps: ReadonlyArray<Step>) => [Array<Array<string>>, Sheets.SheetOptions]]>([
    [
      "down a column",
      (steps) => [
        [["Product", "Size", "Qty", "Price"], ...inRows(steps, (step) => [range(step)])],
        { ...byQty, skipUnpriced: true },
      ],
    ],
    [
      "in two columns",
      (steps) => [
        [
          ["Product", "Size", "Min", "Max", "Price"],
          ...inRows(steps, ({ from, to }) => [`${from}`, `${to ?? ""}`]),
        ],
        { ...byEnds, skipUnpriced: true },
      ],
    ],
    [
      "across",
      (steps) => [
        [
          ["Product", "Size", ...steps.map(range)],
          ...sizes.map((size) => ["card", size, ...steps.map((step) => cell(step, size, ""))]),
        ],
        {
          ...across([steps[0], steps.at(-1)].map((step) => step && range(step)).join("..")),
          options: ["Size"],
        },
      ],
    ],
    [
      "for one product, with sizes across",
      (steps) => [
        [
          ["Qty", ...sizes],
          ...steps.map((step) => [range(step), ...sizes.map((size) => cell(step, size, "-"))]),
        ],
        { ...byQty, oneProduct: "card", price: "s..m", across: "Size" },
      ],
    ],
  ])("%s", (_, write) => {
    fc.assert(
      fc.property(ladder, fc.constantFrom(",", "\t", "xlsx"), (steps, format) => {
        const json: BasePrices = sizes.flatMap((size) =>
          steps.flatMap((step) => {
            const cents = step.centsOf(size)
            return cents === undefined ? [] : at(row("card", { Size: [size] }, cents), step.from, step.last)
          }),
        )
        const [rows, options] = write(steps)
        const read = rowsIn(
          format === "xlsx"
            ? workbook({ Prices: { rows } })
            : rows.map((cells) => cells.join(format)).join("\n"),
          // A ladder of one step may otherwise be a pack.
          { ...options, pricedPer: 1 },
        )
        for (const size of sizes) {
          const item = { productType: "card", options: { Size: size } }
          expect(unitPrices(read, item, quantities)).toEqual(
            quantities.map((count) => priceAt(json, item, count)),
          )
        }
      }),
      { numRuns: 100 },
    )
  })

  it("and so does any list that is written as CSV, whether its prices fall or rise", () => {
    fc.assert(
      fc.property(soundBreaks, (prices) => {
        const csv = Effect.runSync(Sheets.toCsv(prices))
        expect(notesOn(csv)).toMatchObject(notesOn(csv).map(() => ({ reason: "PackPrices" })))
        for (const item of offeredItems(prices))
          expect(unitPrices(rowsIn(csv), item, quantities)).toEqual(
            quantities.map((count) => priceAt(prices, item, count)),
          )
      }),
      { numRuns: 100 },
    )
  })
})

describe("a row without a price", () => {
  const poa = { ...byQty, skipUnpriced: true }

  it("ends the break before it, wherever its cells stand", () => {
    const units = { 24: 100, 499: 50, 500: null }
    expectUnits("Product,Qty,Price / card,1,1.00 / ,25,0.50 / ,500+,POA / mug,1,9.00", poa, units)
    expectUnits("Qty,Product,Price / 500+,card, / 1,card,1.00 / 25,CARD,0.50", poa, units)
    expectUnits("Qty,Product,Price / 1,card,1.00 / 25-999,,0.50 / 500+,,", poa, units)
    expect(notesOn(lines("Product,Qty,Price / card,1,1.00 / ,500+,POA / mug,1,9.00"), poa)).toEqual([])
  })

  it("ends those that share a combination with it, and no others", () => {
    const sheet = (last: string) =>
      `Product,Size,Qty,Price / card,s|m,1,1.00 / card,l,1,2.00 / card,plain,1,3.00 / mug,s,1,9.00 / card,${last},500+,POA`
    expectUnits(sheet("S"), poa, { 499: 100, 500: null }, { Size: "s" })
    expectUnits(sheet("s"), poa, { 500: 200 }, { Size: "l" })
    expectUnits(sheet(""), poa, { 499: 200, 500: null }, { Size: "l" })
    expectUnits(sheet(""), { ...poa, blankAs: "plain" }, { 500: 200 }, { Size: "l" })
    expectUnits(sheet(""), { ...poa, blankAs: "plain" }, { 500: null }, { Size: "plain" })
    expect(rowsIn(lines(sheet("")), poa).at(-1)?.forQuantity).toEqual({ from: 1 })
  })

  it("leaves a break that starts where it does", () => {
    expectUnits("Product,Qty,Price / card,1,1.00 / card,25,0.50 / card,25,POA", poa, { 24: 100, 25: 50 })
  })

  it("ends nothing once it is skipped, since it may belong to another table", () => {
    expectUnits("Product,Qty,Price / card,1,1.00 / card,500+,POA", { ...poa, skipRows: "3" }, { 500: 100 })
  })

  it("is refused if its quantity cannot be read, but may be a heading if it has no number", () => {
    expect(outcomeOf(lines("Product,Qty,Price / card,1,1.00 / ,500 and over,POA"), poa)).toEqual([
      "InvalidQuantity B3",
    ])
    const one = { ...byQty, oneProduct: "card" }
    expect(outcomeOf(lines("Qty,Price / 1,1.00 / 500 and over,"), one)).toEqual(["InvalidQuantity A3"])
    expect(outcomeOf(lines("Qty,Price / Matte / 1,1.00 / 9,0.50 / Prices include VAT / ,1.50"), one)).toEqual(
      [100, 50],
    )
  })
})

describe("a cell", () => {
  const inWorkbook = (cell: CellSpec, format = "General") =>
    workbook(
      {
        Prices: {
          rows: [
            ["Product", "Qty", "Price"],
            ["card", cell, 1.25],
          ],
        },
      },
      [format],
    )
  const formatted = (value: number): CellSpec => ['s="1"', `<v>${value}</v>`]

  it.each(["24-Jan", "Jan-24", "01. Mai", "1/24/2026", "2026-01-24", "24.01.2026", "1月24日"])(
    "that has become the date %s says so",
    (text) => {
      expect(faultsIn(`Product;Qty;Price\ncard;${text};1.00`, byQty)).toMatchObject([
        { reason: "InvalidQuantity", cell: "B2", message: expect.stringMatching(/is a date.* 1 to 24/) },
      ])
    },
  )

  it("of a workbook counts as its owner sees it, or is refused", () => {
    expect(
      rowsIn(inWorkbook(formatted(1000), "#,##0.00"), { ...byQty, pricedPer: 1 })[0]?.forQuantity,
    ).toEqual({ from: 1000 })
    expect(rowsIn(inWorkbook(formatted(24), '"up to "0'), byQty)[0]?.forQuantity).toEqual({ to: 24 })
    for (const sheet of [
      inWorkbook(formatted(2), '0" dozen"'),
      inWorkbook(1.125),
      inWorkbook(formatted(46_046), "d-mmm"),
    ])
      expect(outcomeOf(sheet, byQty)).toEqual(["InvalidQuantity B2"])
    expect(outcomeOf(inWorkbook("#REF!"), byQty)).toEqual(["UnusableCell B2"])
  })

  it("that is refused shows the forms, and is never offered for skipping", () => {
    const faults = faultsIn(lines("Product,Qty,Price / card,1,1.00 / card,2 dozen,0.50 / card,99,8-9"), byQty)
    expect(faults).toMatchObject([{ cell: "B3", remedy: expect.stringContaining("12-23") }, { cell: "C4" }])
    expect(faults.filter((fault) => "advice" in fault)).toEqual([])
  })

  it.each(["24,1", "1,0", "1,24+", "1,5-9", "1-9,24", "1,-", "1,from 9"])(
    "is refused as the end in %s",
    (ends) => {
      expect(outcomeOf(`Product,Min,Max,Price\ncard,${ends},1.00`, byEnds)).toEqual(["InvalidQuantity C2"])
    },
  )

  it("that is blank is an end that is not given", () => {
    const rows = rowsIn(
      lines("Product,Max,Min,Price / card,9,,1.00 / ,up to 19,10+,0.90 / ,,20,0.80 / mug,,,9.00"),
      byEnds,
    )
    expect(rows.map(({ forQuantity }) => forQuantity)).toEqual([
      { to: 9 },
      { from: 10, to: 19 },
      { from: 20 },
      undefined,
    ])
  })

  it("may be a whole number as a program writes it", () => {
    expect(rowsIn("Product,Min,Max,Price\ncard,1.0,24.0,1.00", byEnds)[0]?.forQuantity).toEqual({
      from: 1,
      to: 24,
    })
  })

  it.each([
    ["Qty (000s)", "InvalidQuantity B1"],
    ["Quantity in dozens", "InvalidQuantity B1"],
    ["Qty (k)", "InvalidQuantity B1"],
    ["Qty x 100", "InvalidQuantity B1"],
    ["Min. order qty", 100],
  ])("under %s gives %s", (quantity, outcome) => {
    expect(outcomeOf(`Product,${quantity},Price\ncard,1,1.00`, { quantity })).toEqual([outcome])
  })

  it.each<[string, Sheets.SheetOptions, RegExp]>([
    [
      "Product,Qty,Price / card,2 dozen,1.00",
      byQty,
      /^"2 dozen" is not a quantity.*up to 11, <=11 or <12\.$/,
    ],
    ["Product,Qty,Price / card,March,1.00", byQty, /^"March" is not a quantity/],
    ["Product,Qty,Price / card,1 to 24.0,1.00", byQty, /^"1 to 24.0" is not a quantity/],
    ["Product,Qty,Price / card,12.05,1.00", byQty, /^"12.05" is not a quantity/],
    ["Product,Qty,Price / card,1.5.26,1.00", byQty, /^"1.5.26" is a date/],
    ["Product,1,Setup / card,1.00,9.00", across("1..Setup"), /keep it out of the range of prices\.$/],
    [
      "Product,Min,Max,Price / card,9,1,1.00",
      byEnds,
      /^"1" cannot be the end.*the lower first.*there is no end\.$/,
    ],
    ["Product,Qty,Price / card,2,500,$0.40", { ...byQty, price: "Price" }, /cut in two at a comma.*"1,000"/],
  ])("in %s is the one fault, and says why", (sheet, options, message) => {
    expect(faultsIn(lines(sheet), options)).toMatchObject([{ message: expect.stringMatching(message) }])
  })

  it("that a workbook holds as a date says so", () => {
    expect(faultsIn(inWorkbook(formatted(46_046), "d-mmm"), byQty)[0]?.problem).toMatch(
      /^This cell is a date, /,
    )
  })

  it("that is merged with a heading is no quantity", () => {
    const rows = [["Product", "Qty", "Price"], ["Spring 2026"], ["card", 1, 1.25]]
    expect(outcomeOf(workbook({ Prices: { rows, merges: ["A2:C2"] } }), byQty)).toEqual([125])
  })

  it.each([
    "Product;Qty;Price / card;1;100;new",
    "Product,Qty,Price / card,1+,100,new",
    "Product,Qty,Price / card,1,100.00,new",
    "Product,Qty,Price / card,1,1000,new",
    "Product,Qty,Price / card,1,$100,new",
    "Product,Qty,Price / card,1,100",
  ])("in %s is not cut", (sheet) => {
    expect(outcomeOf(lines(sheet), { ...byQty, price: "Price", decimals: 0 })).toEqual([expect.any(Number)])
  })

  it("that is cut at its comma is refused", () => {
    for (const header of ["Product,Qty,Price", "Product,Qty,Price,Notes"])
      expect(outcomeOf(`${header}\ncard,100,$1.00\ncard,1,000,$0.50`, { ...byQty, price: "Price" })).toEqual([
        "StrayValue B3",
      ])
    expect(outcomeOf("Product,Qty,SKU,Price\ncard,1,001,$1.00", { ...byQty, ignore: ["SKU"] })).toEqual([100])
  })
})

describe("headers across", () => {
  it("may have the price's name, and their numbers are no scales", () => {
    const sheet = "Product;Cost 1;Preis (100);retail1000\ncard;1.00;0.50;0.25"
    expectUnits(sheet, across("Cost 1..retail1000"), { 99: 100, 100: 50, 1000: 25 })
    expect(notesOn(sheet, across("Cost 1..retail1000"))).toEqual([])
  })

  it.each(["per 100", "Setup", "priceincents50", "50 (USD)"])("refuse %s", (header) => {
    expect(outcomeOf(`Product,1,${header},500\ncard,1.00,0.50,0.25`, across("1..500"))).toEqual([
      "InvalidQuantity C1",
    ])
  })

  it("that stand again with other numbers start a second table", () => {
    expect(
      outcomeOf(lines("Product,1,10 / card,$1.00,$0.50 / Caps,12,48 / cap,$9.00,$8.00"), across("1..10")),
    ).toEqual(["SecondTable A3"])
    expect(
      outcomeOf(lines("Product,1,10 / card,$1.00,$0.50 / cap,12,11 / hat,$9,$9"), across("1..10")),
    ).toEqual([100, 50, 1200, 1100, 900, 900])
  })

  it("that overlap say which to change", () => {
    expect(
      checked("Product,1-10,10-50\ncard,$6.00,$5.00", across("1-10..10-50")).errors[0]?.remedy,
    ).toContain("end column B at 9")
  })
})

describe("For quantity", () => {
  const sheet = lines("Item,for_quantity,Cost / card,1 to 24,1.00 / card,25+,0.50")

  it("needs no flag, also beside named columns, unless it is named as an option", () => {
    expectUnits(sheet, { product: "Item", price: "Cost" }, { 24: 100, 25: 50 })
    expect(rowsIn(sheet, { product: "Item", price: "Cost", options: ["For quantity"] })[1]).toEqual(
      row("card", { for_quantity: ["25+"] }, 50),
    )
  })

  it("is no name for an option in what is written", () => {
    expect(
      Effect.runSync(Effect.flip(Sheets.toCsv([row("card", { "For quantity": ["9"] }, 1)]))),
    ).toMatchObject({ reason: "UnwritableName" })
  })
})

describe("the flags", () => {
  const call = commandOn({
    old: lines("Qty,Price / 1,1.00 / 25,0.50"),
    new: lines("Qty,Price / 1,1.00 / 50,0.50"),
    long: ["Qty,Price", ...times(120, (index) => `${index + 1},$${200 - index}`)].join("\n"),
    shop: lines("Handle,Option1 Name,Option1 Value,Qty,Variant Price / card,Size,s,1,1.00"),
  })

  it("reach both lists of diff", async () => {
    expect((await call("diff old new --one-product card --quantity Qty")).stdout).toContain(
      "card for 25 to 49 units: 50 → 100",
    )
  })

  it("show in check, with one product's breaks", async () => {
    expect((await call("check long --one-product card --quantity Qty")).stdout).toMatch(
      /"card" in every row.*quantity +"Qty".*breaks +of card\n +1: 20,000 cents each\n.*and 110 more/s,
    )
    expect(
      JSON.parse((await call("check old --one-product card --quantity Qty --json")).stdout).reading,
    ).toMatchObject({
      product: "card",
      "one-product": true,
      quantity: "Qty",
      breaks: {
        "product-type": "card",
        prices: [
          { "for-quantity": { from: 1, to: 24 }, "base-price": 100 },
          { "for-quantity": { from: 25 } },
        ],
        omitted: 0,
      },
    })
  })

  it("are never passed over in an export", async () => {
    expect((await call("check shop --quantity Qty")).status).toBe(1)
  })

  it("lose no first row where all columns go by letter", () => {
    expectUnits("1,1.00 / 25,0.50", { oneProduct: "card", quantity: "A:A", price: "B:B" }, { 1: 100, 25: 50 })
  })

  it.each<[string, Sheets.SheetOptions]>([
    ["--one-product a --product b", { oneProduct: "a", product: "b" }],
    ["--across-quantity", { acrossQuantity: true }],
    ["--across-quantity --price 1..9 --across Size", { ...across("1..9"), across: "Size" }],
    ["--across-quantity --price 1..9 --quantity Qty", { ...across("1..9"), ...byQty }],
    ["--one-product=", { oneProduct: "" }],
  ])("%s make no sense", async (flags, options) => {
    expect((await call(`check old ${flags}`)).status).toBe(2)
    expect(outcomeOf("Qty,Price\n1,1.00", options)).toEqual(["InvalidSetting"])
  })

  it.each<Sheets.SheetOptions>([
    { ...byQty, options: ["Qty"] },
    { quantity: "Price" },
    { quantity: "Qty..Qty" },
  ])("%j gives a column two roles", (options) => {
    expect(outcomeOf("Product,Qty,Price\ncard,1,1.00", options)[0]).toMatch(/^DuplicateColumn/)
  })

  it("are named by check --help", async () => {
    expect((await call("check --help")).stdout).toMatch(
      /--one-product NAME.*--quantity COLUMN.*--across-quantity.*--setup COLUMN.*--priced-per N.*--keep-fractions/s,
    )
  })
})
