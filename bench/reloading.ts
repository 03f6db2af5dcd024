// How long a reload keeps the event loop waiting, against `JSON.parse` of the same list.
import { writeFileSync } from "node:fs"
import { setImmediate as nextTurn } from "node:timers/promises"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import type * as Library from "../src/index.js"
import type * as SheetsLibrary from "../src/sheets.js"
import { times } from "../test/helpers/Sequences.js"
import { csvOf, type RowJson, rowAt, xlsxOf } from "./inputs.js"
import { built, median, printHeading, printRow, scratch } from "./measure.js"

const { PriceReloader, Pricing }: typeof Library = await import(built("index"))
const Sheets: typeof SheetsLibrary = await import(built("sheets"))

const rows = 100_000
type Row = (index: number) => RowJson

const jsonOf = (count: number, row: Row): string => JSON.stringify(times(count, row))

const longestStall = async (running: Promise<unknown>): Promise<number> => {
  let [isDone, longest] = [false, 0]
  const done = running.finally(() => {
    isDone = true
  })
  while (!isDone) {
    const started = performance.now()
    await nextTurn()
    longest = Math.max(longest, performance.now() - started)
  }
  await done
  return longest
}

const timeToParse = (text: string): number => {
  const started = performance.now()
  JSON.parse(text)
  return performance.now() - started
}

/** Each reload changes every price, which gives `accept` the most to compare. */
const measure = async (
  name: string,
  ending: string,
  write: (count: number, row: Row) => string | Uint8Array,
  row: Row,
  isKept: boolean,
) => {
  const file = scratch(`prices.${ending}`)
  const raised: Row = (index) => ({ ...row(index), "base-price": row(index)["base-price"] + 1 })
  const [versions, json] = [[write(rows, raised), write(rows, row)], jsonOf(rows, row)]
  writeFileSync(file, versions[1] ?? "")
  const accept = PriceReloader.acceptWithin({
    maxDroppedShare: 0.5,
    maxUnpricedShare: 0.5,
    maxPriceFactor: 10,
  })
  const lastGood = isKept ? PriceReloader.lastGoodFile(scratch(`${name}.json`)) : undefined
  const prices = Pricing.layerReloading(Sheets.read(file), { accept, quietTime: 0, lastGood })
  const runtime = ManagedRuntime.make(Layer.provide(prices, NodeFileSystem.layer))
  await runtime.runtime()
  const [stalls, parses]: [Array<number>, Array<number>] = [[], []]
  for (let round = 0; round < 7; round++) {
    writeFileSync(file, versions[round % 2] ?? "")
    parses.push(timeToParse(json))
    stalls.push(await longestStall(runtime.runPromise(Effect.flatMap(PriceReloader, ({ reload }) => reload))))
  }
  await runtime.dispose()
  const [stall, parse] = [median(stalls), median(parses)]
  return [
    `${(stall / parse).toFixed(2)}×`,
    `${stall.toFixed(0)} / ${parse.toFixed(0)} ms`,
    `${Math.max(...stalls).toFixed(0)} ms`,
  ]
}

export const reloadStalls = async (): Promise<void> => {
  printHeading(
    "The longest stall of a reload of 100,000 rows, against JSON.parse",
    "list",
    "stall",
    "medians",
    "worst of 7",
    "with `lastGood`",
    "medians",
    "worst of 7",
  )
  const shapes: Record<string, Row> = {
    "5,000 products": (index) => rowAt(index),
    "one product": (index) => rowAt(index, rows),
  }
  for (const [format, write] of Object.entries({ JSON: jsonOf, CSV: csvOf, xlsx: xlsxOf }))
    for (const [shape, row] of Object.entries(shapes)) {
      const name = `${format}, ${shape}`
      const cells = (isKept: boolean) => measure(name, format.toLowerCase(), write, row, isKept)
      printRow(name, ...(await cells(false)), ...(await cells(true)))
    }
}
