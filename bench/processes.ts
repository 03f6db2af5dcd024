// The built command as a whole process, alternating with what it is compared to.

import { resolve } from "node:path"
import { crossingOptions, times } from "../test/helpers/Sequences.js"
import { type Comparison, compare, heading } from "./compare.js"
import {
  acrossCsvOf,
  acrossFlags,
  csvOf,
  lineAt,
  rowAt,
  wordyName,
  writeBatch,
  writeJson,
  xlsxOf,
} from "./inputs.js"
import { command, saved, scratch } from "./measure.js"

const floor = resolve("bench/floor.cjs")

const cart = (lines: number, products?: number) =>
  writeJson(scratch(`cart-${lines}-${products}`), lines, (index) => lineAt(index, products))
const list = (rows: number, rowsAProduct = 20) =>
  writeJson(scratch(`list-${rows}-${rowsAProduct}`), rows, (index) => rowAt(index, rowsAProduct))
const batch = (carts: number) => ["batch", writeBatch(scratch(`batch-${carts}`), carts), list(1000)]

export const againstFloor = async (): Promise<void> => {
  heading("The command against the floor")
  const versus = (name: string, args: Array<string>, rounds: number) =>
    compare(name, [command, ...args], [floor, ...args], { rounds })
  await versus("3 lines, 1,000 rows", [cart(3), list(1000)], 31)
  await versus("500,000 lines, 1,000 rows", [cart(500_000), list(1000)], 9)
  await versus("3 lines, 100,000 rows", [cart(3), list(100_000)], 15)
  await versus("batch, 200,000 carts of 3 lines", batch(200_000), 11)
  await compare("`--version`, against Node's own start", [command, "--version"], [saved("empty.cjs", "")], {
    rounds: 31,
  })
}

export const sheets = async (): Promise<void> => {
  heading("3 lines and 100,000 rows, from a sheet against from JSON")
  const fromJson = [command, cart(3), list(100_000)]
  await compare("CSV", [command, cart(3), saved("list.csv", csvOf(100_000))], fromJson, { rounds: 11 })
  const across = [command, cart(3), saved("across.csv", acrossCsvOf(100_000)), ...acrossFlags]
  await compare("CSV, five prices across", across, fromJson, { rounds: 11 })
  await compare("xlsx", [command, cart(3), saved("list.xlsx", xlsxOf(100_000))], fromJson, { rounds: 11 })

  heading("check of one row with as many names under Added to as it has prices, against a tenth of each")
  const wide = (count: number) => {
    const lines = [
      ["Product", "Added to", ...times(count, (index) => `s${index}`)],
      ["print", times(count, (index) => `p${index}`).join("|"), ...times(count, () => "$1.00")],
    ]
    return [
      command,
      "check",
      saved(`wide-${count}.csv`, lines.join("\n")),
      "--price",
      `s0..s${count - 1}`,
      "--across",
      "size",
    ]
  }
  await compare("10,000 / 1,000", wide(10_000), wide(1000), { rounds: 3 })

  heading("A sheet of 14,641 rows whose last tier is dashes, against the same with prices there")
  const tiered = (last: string) => {
    const values = (index: number) => times(4, (option) => `v${Math.floor(index / 11 ** option) % 11}`)
    const rows = times(11 ** 4, (index) => ["sign", ...values(index), "$3.00", "$2.00", last].join())
    const flags = [
      "--price",
      "1..100",
      "--across-quantity",
      ...["A", "B", "C", "D"].flatMap((name) => ["--option", name]),
    ]
    return [
      command,
      cart(0),
      saved(`tiers${last}.csv`, ["Product,A,B,C,D,1,10,100", ...rows].join("\n")),
      ...flags,
    ]
  }
  await compare("three tiers across", tiered("-"), tiered("$1.00"))
}

export const quantities = async (): Promise<void> => {
  heading("Breaks and discounts, against the same without them")
  const starts = [1, 10, 100, 1000, 10_000]
  const ladders = writeJson(scratch("ladders"), 1000 * starts.length, (index) => {
    const [row, step] = [rowAt(Math.floor(index / starts.length)), index % starts.length]
    return { ...row, "for-quantity": { from: starts[step] }, "base-price": row["base-price"] - 100 * step }
  })
  const long = cart(500_000)
  await compare("500,000 lines, five breaks a row", [command, long, ladders], [command, long, list(1000)], {
    rounds: 9,
  })
  const discounts = writeJson(scratch("discounts"), 50, (index) => ({
    "product-type": `product-${index}`,
    discounts: [2, 3, 10].map((threshold) => ({ threshold, percent: 5 * threshold })),
  }))
  const orders = [command, ...batch(200_000)]
  await compare("batch, 200,000 carts, with discounts", [...orders, "--discounts", discounts], orders, {
    rounds: 9,
  })

  heading("Ten times the breaks")
  const bolt = (options: object, from: number, price: number) => ({
    "product-type": "bolt",
    options,
    "for-quantity": { from },
    "base-price": price,
  })
  const variants = (count: number, shift = 0) =>
    writeJson(scratch(`variants-${count}-${shift}`), 2 * count, (index) => {
      const part = index >> 1
      return index % 2 === 0
        ? bolt({ part: [`p${part}`] }, 1, 9)
        : bolt({ part: [`p${part}`] }, part + 2 + shift, 7)
    })
  const steps = (count: number, shift = 0) =>
    writeJson(scratch(`steps-${count}-${shift}`), count, (index) =>
      bolt({}, 2 * (count - index) + shift, 1000 + index),
    )
  for (const [name, size, listOf] of [
    ["200,000 / 20,000 variants with ends of their own", 20_000, variants],
    ["100,000 / 10,000 breaks on one product", 10_000, steps],
  ] as const) {
    const calls = {
      price: (count: number) => [command, cart(0), listOf(count)],
      check: (count: number) => [command, "check", listOf(count)],
      diff: (count: number) => [command, "diff", listOf(count), listOf(count, 1)],
    }
    for (const [tool, call] of Object.entries(calls))
      await compare(`${tool}, ${name}`, call(10 * size), call(size), { rounds: 3 })
  }
}

/** The orders of `batch`, against a list in which every price has risen. */
const impact = (carts: number) => [
  "impact",
  ...batch(carts).slice(1),
  writeJson(scratch("risen"), 1000, (index) => ({ ...rowAt(index), "base-price": 5000 + index })),
]

export const scaling = async (): Promise<void> => {
  heading("Ten times the input")
  const tenfold = (
    name: string,
    size: number,
    args: (size: number) => Array<string>,
    options: Comparison = {},
  ) => compare(name, [command, ...args(10 * size)], [command, ...args(size)], { rounds: 3, ...options })
  const conflicts = (rows: number) =>
    writeJson(scratch(`conflicts-${rows}`), rows, (index) => ({ ...rowAt(0), "base-price": index }))
  await tenfold("1,000,000 / 100,000 lines", 100_000, (lines) => [cart(lines), list(1000)])
  await tenfold("1,000,000 / 100,000 rows, 20 a product", 100_000, (rows) => [cart(3), list(rows)])
  await tenfold("1,000,000 / 100,000 rows, one product", 100_000, (rows) => [cart(3, 1), list(rows, rows)])
  await tenfold("500,000 / 50,000 bad lines", 50_000, (lines) => [cart(lines), cart(0)], { status: 1 })
  await tenfold("1,000,000 / 100,000 conflicting rows", 100_000, (rows) => [cart(3), conflicts(rows)], {
    status: 1,
  })
  await tenfold("batch, 2,000,000 / 200,000 carts", 200_000, batch, { rounds: 0 })
  await tenfold("impact, 2,000,000 / 200,000 carts", 200_000, impact, { rounds: 0 })
  await tenfold("batch again, read at 2 MB/s", 200_000, batch, { rounds: 0, bytesASecond: 2e6 })
}

export const tools = async (): Promise<void> => {
  heading("check and diff on 100,000 rows, against a run that only builds the trees")
  const rows = 100_000
  const variant = (name: string, row: (index: number) => unknown) => writeJson(scratch(name), rows, row)
  const sound = list(rows)
  const gappy = variant("gappy", (index) => rowAt(index + Math.floor(index / 19)))
  const repriced = (every: number) =>
    variant(`repriced-${every}`, (index) =>
      index % every === 0 ? { ...rowAt(index), "base-price": 7 } : rowAt(index),
    )
  const building = (prices: string) => [command, cart(0), prices]
  const buildingTwo = [command, cart(0), list(2 * rows)]
  await compare("check, no findings", [command, "check", sound], building(sound))
  await compare("check, a gap in each product", [command, "check", gappy], building(gappy))
  await compare("check, one product", [command, "check", list(rows, rows)], building(list(rows, rows)))
  await compare("diff, 1% repriced", [command, "diff", sound, repriced(100)], buildingTwo)
  await compare("diff, all repriced", [command, "diff", sound, repriced(1)], buildingTwo)

  heading("impact against batch, and conflicts in rows that cross against those in rows that do not")
  await compare("impact, 200,000 carts", [command, ...impact(200_000)], [command, ...batch(200_000)])
  const conflicting = (name: string, options: (index: number) => object) =>
    building(
      writeJson(scratch(name), 24, (index) => ({
        "product-type": "p",
        options: options(index),
        "base-price": index,
      })),
    )
  const crossing = conflicting("crossing", (index) => crossingOptions(24, index))
  await compare(
    "24 rows of 24 options",
    crossing,
    conflicting("equal", () => crossingOptions(24, 0)),
    { status: 1 },
  )
}

export const misses = async (): Promise<void> => {
  heading("16,000 products, of which one in eleven is dropped, against none dropped")
  const rows = times(16_000, (index) => ({
    "product-type": wordyName(index),
    options: {},
    "base-price": 1000 + index,
  }))
  const all = saved("all", JSON.stringify(rows))
  const fewer = saved("fewer", JSON.stringify(rows.filter((_, index) => index % 11 !== 0)))
  const lineOf = (index: number) => ({
    ...lineAt(index),
    "product-type": wordyName((index * 7919) % rows.length),
  })
  for (const count of [5000, 100_000]) {
    const orders = saved(
      "orders",
      times(count, (id) => JSON.stringify(times(3, (line) => lineOf(3 * id + line)))).join("\n"),
    )
    const carts = `${count.toLocaleString("en")} carts`
    await compare(`batch, ${carts}`, [command, "batch", orders, fewer], [command, "batch", orders, all], {
      status: 1,
      baseStatus: 0,
    })
    await compare(
      `impact, ${carts}`,
      [command, "impact", orders, all, fewer],
      [command, "impact", orders, all, all],
    )
  }
}
