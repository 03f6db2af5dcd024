// People paste the first thing that is offered. That has to end in right prices or a refusal.
import { expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import { adviceOf } from "../../../src/domain/Advice.js"
import { checked, optionsIn, rowsIn } from "../../helpers/Sheets.js"

/** Rows of a sheet, and the prices in cents that its owner means by them. A row that is not for sale has none. */
interface Part {
  readonly rows: string
  readonly cents?: Readonly<Record<string, ReadonlyArray<number>>>
}

type End = "right prices" | "a refusal"

const followFirstChoices = (parts: ReadonlyArray<Part>, flags: string, seen: Array<string> = []): End => {
  const sheet = parts.map(({ rows }) => rows).join("\n")
  const trail = `${sheet}\n${[...seen, flags].join("\n")}`
  expect(seen, trail).not.toContain(flags)
  const options = optionsIn(flags)
  // What is left to be filled in, as in --decimals N, cannot be pasted as it is.
  if (options === undefined) return "a refusal"
  const [error] = checked(sheet, options).errors
  if (error !== undefined) {
    const [choice] = adviceOf(error).choices
    return choice ? followFirstChoices(parts, choice.paste, [...seen, flags]) : "a refusal"
  }
  const meant = Object.assign({}, ...parts.map(({ cents }) => cents))
  const rows = rowsIn(sheet, options)
  expect(rows, trail).not.toEqual([])
  for (const { productType, basePrice, pricedPer = 1 } of rows)
    expect(meant[productType] ?? [], trail).toContain(basePrice / pricedPer)
  return "right prices"
}

const across = "--price S..L --across Size"
const first: Part = { rows: "Product,Price\ntee,19.00\ncap,5.00", cents: { tee: [1900], cap: [500] } }
const firstAcross: Part = { rows: "Product,S,M,L\ntee,$19,$20,$21", cents: { tee: [1900, 2000, 2100] } }

it.each<[End, string, ...Array<Part>]>([
  ["right prices", across, firstAcross, { rows: "\nPlus sizes,2XL,3XL,4XL\nhoodie,$42,$44,$46" }],
  ["right prices", "", first, { rows: "\nStickers,Price per 100\nround,15.00" }],
  ["right prices", "", first, { rows: "Stickers,Price per 100\nround,15.00" }],
  ["right prices", "", { rows: "Prices in cents\nProduct,Price\ncopy,7", cents: { copy: [7] } }],
  ["a refusal", "", { rows: "Product,Price\n,(in cents)\ncopy,7.5" }],
  [
    "right prices",
    "--decimals 0 --skip-rows 2",
    { rows: "Product,Price\n,(in cents)\ncopy,7.5", cents: { copy: [7.5] } },
  ],
  ["a refusal", "", { rows: "Product,Price\ntee,8-9\nmug,4-5" }],
])("%s is the end of %j on %j %j", (end, flags, ...parts) => {
  expect(followFirstChoices(parts, flags)).toBe(end)
})

const belowOneColumn: ReadonlyArray<Part> = [
  { rows: "mug,12.00", cents: { mug: [1200] } },
  { rows: "\nBags,\ntote,9.00", cents: { tote: [900] } },
  { rows: "mural,POA" },
  { rows: "wrap,8.50 / 7.50" },
  { rows: "Total,24.00", cents: { Total: [2400] } },
  { rows: ",24.00" },
  { rows: "\nSubtotal,99.00", cents: { Subtotal: [9900] } },
  { rows: "\nStickers,Price per 100\nround,15.00", cents: { round: [15] } },
  { rows: "Labels,Price per 1000\nsquare,30.00", cents: { square: [3] } },
  { rows: ",(in cents)\ncopy,7", cents: { copy: [7] } },
  { rows: "Cakes (in cents),\nbun,150", cents: { bun: [150] } },
  { rows: "\nTrade only,Wholesale\nbox,3.00", cents: { box: [300] } },
  { rows: "Product,Cost\nink,2.00" },
  { rows: "Product,Price\npen,1.00", cents: { pen: [100] } },
]

const belowAcross: ReadonlyArray<Part> = [
  { rows: "polo,$24,-,$26", cents: { polo: [2400, 2600] } },
  { rows: "mural,POA,POA,POA" },
  { rows: "vest,$8 / $7,$9,$10" },
  { rows: "Total,$19,$20,$21", cents: { Total: [1900, 2000, 2100] } },
  { rows: "\nPlus sizes,2XL,3XL,4XL\nhoodie,$42,$44,$46" },
  { rows: "Banners,2 m,4 m,\nvinyl,$40,$70," },
  { rows: "Kids,small,medium,large\nbib,$4,$5,$6" },
  { rows: "\nPrints\n,A4,A3,A2\nposter,$8,$12,$18" },
  { rows: "Baby,XS,S,M\nbody,$7,$8,$9" },
]

it.each([
  { flags: "", top: first, others: belowOneColumn },
  { flags: across, top: firstAcross, others: belowAcross },
])("any mix of tables, units and totals ends well, from $flags", ({ flags, top, others }) => {
  const mixes = fc.sample(fc.shuffledSubarray([...others], { maxLength: 4 }), { numRuns: 400, seed: 1 })
  const ends = mixes.flatMap((parts) =>
    [flags, `${flags} --skip-unpriced`].map((start) => followFirstChoices([top, ...parts], start)),
  )
  expect(ends).toEqual(expect.arrayContaining(["right prices"]))
})
