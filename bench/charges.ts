// What charges cost, and that it grows in step with the lines, the jobs and the products.

import { compare, heading } from "./compare.js"
import { lineAt, rowAt, writeJson } from "./inputs.js"
import { command, scratch } from "./measure.js"

const products = Array.from({ length: 50 }, (_, index) => `product-${index}`)

/** A print with three breaks and its screens, for one to four inks. */
const chargeRows = ["1", "2", "3", "4"].flatMap((inks) => [
  ...[1, 24, 72].map((from) => ({
    "product-type": "print",
    "added-to": products,
    options: { inks: [inks] },
    "for-quantity": { from },
    "base-price": 400 - from,
  })),
  { "product-type": "screens", "added-once-to": products, options: { inks: [inks] }, "base-price": 2500 },
])

const printedCart = (lines: number) =>
  writeJson(scratch(`printed-${lines}`), lines, (index) => {
    const line = lineAt(index)
    return { ...line, options: { ...line.options, inks: `${1 + (index % 4)}`, design: `d${index}` } }
  })

const allowed = ["--allow-option", "print-location,design"]

/** Each product has a set-up fee of its own, and the cart a line of each. */
const withSetups = (count: number) => [
  command,
  writeJson(scratch(`each-${count}`), count, (index) => ({
    ...lineAt(index),
    "product-type": `p${index}`,
    options: {},
  })),
  writeJson(scratch(`setups-${count}`), 2 * count, (index) => ({
    ...(index % 2 === 0
      ? { "product-type": `p${index / 2}` }
      : { "product-type": `set-up ${index}`, "added-once-to": [`p${index >> 1}`] }),
    options: {},
    "base-price": 1000 + index,
  })),
]

export const charges = async (): Promise<void> => {
  const blanks = writeJson(scratch("blanks"), 1000, (index) => rowAt(index))
  const printed = writeJson(
    scratch("prints"),
    1000 + chargeRows.length,
    (index) => chargeRows[index - 1000] ?? rowAt(index),
  )
  const [long, short] = [printedCart(500_000), printedCart(50_000)]

  heading("Charges, against the same cart and a list without them")
  await compare(
    "500,000 lines with two charges each",
    [command, long, printed, ...allowed],
    [command, long, blanks],
    {
      rounds: 9,
    },
  )

  heading("Ten times the input, with charges")
  const tenfold = (name: string, ...flags: Array<string>) =>
    compare(
      name,
      [command, long, printed, ...allowed, ...flags],
      [command, short, printed, ...allowed, ...flags],
      { rounds: 3 },
    )
  await tenfold("500,000 / 50,000 lines in four jobs")
  await tenfold("500,000 / 50,000 lines, each a job", "--count-per", "design")
  await compare(
    "100,000 / 10,000 products, each with a set-up fee",
    withSetups(100_000),
    withSetups(10_000),
    { rounds: 3 },
  )
}
