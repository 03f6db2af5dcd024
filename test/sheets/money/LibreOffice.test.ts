// LibreOffice saves as CSV what a workbook shows, so the two have to give the same prices.
import { execFileSync, spawnSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { dirname } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import Papa from "papaparse"
import { scratch } from "../../helpers/Process.js"
import { outcomeOf, priceColumn, rowsIn } from "../../helpers/Sheets.js"
import { formattedPrices } from "../../helpers/Workbook.js"

it("a workbook of many formats gives what its CSV does", () => {
  const [xlsx, csv] = ["xlsx", "csv"].map((ending) =>
    rowsIn(readFileSync(`fixtures/sheets/formats.${ending}`)),
  )
  expect(xlsx).toEqual(csv)
  expect(xlsx?.map(({ basePrice }) => basePrice)).toEqual([
    1235, 101, 268, 123_450, 1999, 3800, 50, 1_200_000, 725, 1200,
  ])
})

const lines = (text: string) => text.trim().split(/\s*\n\s*/)

const withCents = [
  ...[2, 4, 7, 8, 39, 40, 43, 44],
  ...lines(String.raw`
    $0.00
    "$"#,##0.00_);[Red]\("$"#,##0.00\)
    [$$-409]#,##0.00
    [$£-809]#,##0.00;\-[$£-809]#,##0.00
    #,##0.00\ [$€-407]
    [$€-2]\ #,##0.00
    [$€-x-euro2]\ #,##0.00
    [$-407]#,##0.00
    [$CHF-807]\ #,##0.00
    [$kr.-406]\ #,##0.00
    #,##0.00\ "zł"
    #,##0.00\ [$Kč-405]
    [$R$-416]\ #,##0.00
    [$₹-4009]\ #,##0.00
    [>=100000]##\,##\,##0.00;#,##0.00
    "Rs. "#,##0.00
    "US$"0.00
    #,##0.00\ [$USD]
    "$"0.00" USD"
    _-* #,##0.00\ "€"_-;\-* #,##0.00\ "€"_-;_-* "-"??\ "€"_-;_-@_-
    _-"£"* #,##0.00_-;\-"£"* #,##0.00_-;_-"£"* "-"??_-;_-@_-
    [Blue]0.00
    000000.00
    #.00
    0.00" each"`),
]

const hidingCents = [5, 42, "$0", "[$£-809]#,##0", '0",-"', "$0.0"]

/** These may be refused. */
const others = lines(String.raw`
  General
  $0.000
  $#.##
  $0\.00
  0"."00
  0","00\ "€"
  $0.00,
  $#,##0,
  $0.00,,
  $0.0,"k"
  $0.0"k"
  [>=1000]$0.0,"K";$0.00
  0.00"M"
  0"p"
  0"c"
  [<100]0"p";£0\.00
  $0".99"
  $0",000"
  $0"0"
  0.00%
  0.00\%
  -0.00
  \(0.00\)
  d/m/yyyy
  h:mm`)

const amount = fc.oneof(
  fc.integer({ min: 1, max: 2000 }),
  fc.integer({ min: 1, max: 10 ** 8 }).map((cents) => cents / 100),
  fc.integer({ min: 100, max: 10 ** 6 }).map((parts) => parts / 10_000),
)

const shownByLibreOffice = (bytes: Uint8Array): Array<string> => {
  const file = scratch("prices.xlsx")
  const folder = dirname(file)
  writeFileSync(file, bytes)
  const profile = `-env:UserInstallation=${pathToFileURL(folder)}/profile`
  const asUtf8Csv = "csv:Text - txt - csv (StarCalc):44,34,76"
  execFileSync("soffice", [profile, "--headless", "--convert-to", asUtf8Csv, "--outdir", folder, file], {
    stdio: "ignore",
    env: { ...process.env, LC_ALL: "en_US.UTF-8" },
  })
  const { data } = Papa.parse<Array<string>>(readFileSync(`${folder}/prices.csv`, "utf8").trim())
  return data.slice(1).map(([, shown = ""]) => shown.trim())
}

/** A CSV cannot have a remark or a `p` in a price, and needs a second price to tell what the comma of 1,500 is. */
const centsInCsv = (shown: string): number | string | undefined => {
  if (/^\d+p$/.test(shown)) return Number.parseInt(shown, 10)
  const price = shown.replace(" each", "")
  return outcomeOf(priceColumn("Price", /,\d\d\b/.test(price) ? [price] : [price, "1.50"]), {
    decimals: 2,
  })[0]
}

const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0

it.skipIf(!hasLibreOffice)(
  "any amount in any format gives what LibreOffice shows of it, or a refusal",
  () => {
    const formats = [...withCents, ...hidingCents, ...others]
    const cases = fc.sample(amount, 20).flatMap((value) => formats.map((format) => [value, format] as const))
    const shown = shownByLibreOffice(formattedPrices(cases))
    expect(shown).toHaveLength(cases.length)
    const wrong = cases.flatMap(([value, format], index) => {
      const [fromXlsx] = outcomeOf(formattedPrices([[value, format]]))
      const fromCsv = centsInCsv(shown[index] ?? "")
      const hidesCents = !/[.,]\d\d\b|\dp/.test(shown[index] ?? "")
      const slack = hidesCents ? 50 : 0
      const isRight =
        typeof fromXlsx === "number"
          ? Math.abs(fromXlsx - Number(fromCsv)) <= slack
          : others.includes(String(format)) || (hidesCents && /\.\d{3}/.test(String(value)))
      return isRight ? [] : [`${value} in ${format} shows ${shown[index]}: ${fromXlsx}, not ${fromCsv}`]
    })
    expect(wrong).toEqual([])
  },
)
