// Tries each limit just below and above it, in a 2 GiB heap. Any other outcome than the one expected,
// a crash above all, fails the run.

import { readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename } from "node:path"
import { limits } from "../src/domain/Limits.js"
import { crossingOptions, manyOptions, times } from "../test/helpers/Sequences.js"
import { declaringSize, type SheetSpec, workbook, workbookParts, zipped } from "../test/helpers/Workbook.js"
import { csvOf, lineAt, rowAt, writeItems, writeJson, xlsxOf } from "./inputs.js"
import { command, printHeading, printRow, type RunOptions, runNode, scratch } from "./measure.js"

const only = process.argv[2] ?? ""
const file = scratch("input")
const prices = writeJson(scratch("prices"), 1000, rowAt)
const noLines = writeJson(scratch("empty"), 0, lineAt)
const asCart = [file, prices]
const asList = [noLines, file]

interface Attempt extends RunOptions {
  /** What Node runs, where that is not the command. */
  readonly program?: ReadonlyArray<string>
  readonly heapMebibytes?: number
}

/** `expected` is `result`, the name of a limit, or an error's tag. */
const attempt = async (
  name: string,
  expected: string,
  args: Array<string>,
  write: () => unknown,
  { program = [command], heapMebibytes = 2048, ...options }: Attempt = {},
) => {
  if (!name.includes(only)) return
  write()
  const run = await runNode([`--max-old-space-size=${heapMebibytes}`, ...program, ...args, "--json"], options)
  const report = run.stderr + run.stdout
  const error = /The ([a-z-]+) limit/.exec(report) ?? /"errors":\[\{"_tag":"(\w+)"/.exec(report)
  const outcome = run.status === 0 ? "result" : run.status === 1 ? error?.[1] : `exit ${run.status}`
  if (outcome !== expected) process.exitCode = 1
  const verdict = outcome === expected ? expected : `FAILED: ${outcome}, not ${expected}`
  printRow(name, verdict, `${(run.millis / 1000).toFixed(1)} s`, `${run.mebibytes.toFixed(0)} MiB`)
  rmSync(file, { force: true })
}

const text = (make: () => string | Uint8Array) => () => writeFileSync(file, make())
const items = (count: number, item: (index: number) => string) => () => writeItems(file, count, item)
const json = (count: number, item: (index: number) => unknown) => () => writeJson(file, count, item)
const fileBytes = limits["file-size"].maximum
const [containers, values] = [limits.containers.maximum, limits.values.maximum]

/** Pads a list with spaces to exactly this many bytes. */
const padded = (write: () => unknown, size: number) => () => {
  write()
  const content = readFileSync(file)
  writeFileSync(file, Buffer.concat([content, Buffer.alloc(size - content.length, " ")]))
}
function* endless(piece: string): Iterable<string> {
  const chunk = piece.repeat(65_536)
  while (true) yield chunk
}
const row = (options: object, price = 1) => ({ "product-type": "p", options, "base-price": price })
const lineWith = (note: string) =>
  `[{"product-type":"product-0","options":{"colour":"colour-0","size":"size-0"},"artist-markup":0,"quantity":1,"note":${note}}]`
const nested = (depth: number) => lineWith("[".repeat(depth - 2) + "]".repeat(depth - 2))
const fullCart = json(1_950_000, lineAt)
const wideText = (write: () => unknown) => () => {
  write()
  writeFileSync(file, "// 手", { flag: "a" })
}

printHeading("Limits in a 2 GiB heap", "input", "outcome", "time", "peak memory")
await attempt("256 MiB of cart lines", "result", asCart, padded(fullCart, fileBytes))
await attempt("256 MiB of cart lines, and a byte", "file-size", asCart, padded(fullCart, fileBytes + 1))
await attempt("256 MiB with a comment and wide text", "result", asCart, padded(wideText(fullCart), fileBytes))
await attempt(
  "256 MiB of UTF-16",
  "result",
  asCart,
  text(() => Buffer.from("[]".padEnd(fileBytes / 2), "utf16le")),
)
await attempt(
  "256 MiB of comments",
  "result",
  asCart,
  text(() => `[${"/**/".repeat(fileBytes / 4 - 1)}]`),
)
await attempt(
  "256 MiB in one name",
  "MissingBasePrice",
  asCart,
  text(() => lineWith("0").replace("product-0", "ΐ".repeat(fileBytes / 2 - 99))),
)
await attempt(
  "256 MiB in one number",
  "result",
  asCart,
  text(() => lineWith("1".repeat(fileBytes - 200))),
)
await attempt("256 MiB, cut off", "InvalidJson", asCart, () =>
  writeItems(file, 1_950_000, (index) => JSON.stringify(lineAt(index)), ["[", ",", ""]),
)
await attempt(
  "256 MiB in one open string",
  "InvalidJson",
  asCart,
  text(() => `["${"\\n".repeat(fileBytes / 2 - 1)}`),
)
await attempt(
  "256 MiB of invalid bytes",
  "InvalidEncoding",
  asCart,
  text(() => Buffer.alloc(fileBytes, 0xe9)),
)
await attempt(
  "256 MiB of rows",
  "result",
  asList,
  padded(
    json(1_990_000, (index) => ({ ...rowAt(index), "base-price": 1 })),
    fileBytes,
  ),
)
await attempt("endless standard input", "file-size", ["-", prices], () => {}, { stdin: endless(" ") })
await attempt(
  "64 levels",
  "result",
  asCart,
  text(() => nested(64)),
)
await attempt(
  "65 levels",
  "nesting",
  asCart,
  text(() => nested(65)),
)
await attempt(
  "8,000,000 objects and lists",
  "InvalidShape",
  asCart,
  padded(wideText(items(containers - 1, () => "{}")), fileBytes),
)
await attempt(
  "8,000,001 objects and lists",
  "containers",
  asCart,
  items(containers, () => "{}"),
)
const irregular = limits["irregular-keys"].maximum
const ownKeys = (count: number) => items(count, (index) => `{"k${index}":0.5}`)
await attempt("4,000,000 keys that all differ", "InvalidShape", asCart, ownKeys(irregular))
await attempt("4,000,001 keys that all differ", "irregular-keys", asCart, ownKeys(irregular + 1))
await attempt(
  "4,000,000 keys that are numbers",
  "InvalidShape",
  asCart,
  items(irregular, () => '{"1000":0.5}'),
)
await attempt(
  "24,000,000 values",
  "InvalidShape",
  asCart,
  items(values - 1, (index) => `"${index}"`),
)
await attempt(
  "24,000,001 values",
  "values",
  asCart,
  items(values, () => "0"),
)
await attempt(
  "2,000,000 values in a row",
  "InvalidShape",
  asList,
  json(1, () => row(manyOptions(1_999_996, () => null))),
)
await attempt(
  "2,000,001 values in a row",
  "item-values",
  asList,
  json(1, () => row(manyOptions(1_999_997, () => null))),
)
await attempt(
  "64 options",
  "result",
  asList,
  json(1, () => row(manyOptions(64, () => ["a", "b"]))),
)
await attempt(
  "65 options",
  "options",
  asList,
  json(1, () => row(manyOptions(65, () => ["a", "b"]))),
)
await attempt(
  "1,000,000 rows, each its own product",
  "result",
  asList,
  json(1_000_000, (index) => rowAt(index, 1)),
)
await attempt("1,000,000 rows, checked", "result", ["check", file], json(1_000_000, rowAt))
await attempt(
  "1,000,000 rows, compared with themselves",
  "result",
  ["diff", file, file],
  json(1_000_000, rowAt),
)
await attempt("750,000 rows, all added", "result", ["diff", noLines, file], json(750_000, rowAt))
await attempt("1,000,000 rows, all added", "group-work", ["diff", noLines, file], json(1_000_000, rowAt))

// Each break differs from each value, so the changes are the square of the rows.
const crossed = (count: number) => () => {
  writeJson(scratch("breaks"), count, (index) => ({
    ...row({}, 9000 - index),
    "for-quantity": { from: index + 1 },
  }))
  writeJson(file, count, (index) => row({ a: [`${index}`] }, 10_000 + index))
}
const bothLists = [scratch("breaks"), file]
await attempt("800 breaks against 800 values", "result", ["diff", ...bothLists], crossed(800))
await attempt("2,000 breaks against 2,000 values", "group-work", ["diff", ...bothLists], crossed(2000))
await attempt("2,000 breaks against 2,000 values, as a reload", "group-work", bothLists, crossed(2000), {
  program: ["--import", "tsx", "bench/guarded-reload.ts"],
})

const betweenBreaks = () => {
  writeJson(scratch("breaks"), 1000, (index) => ({
    ...row({}),
    "for-quantity": { from: 2 * index + 2, to: 2 * index + 2 },
  }))
  const cartAt = (index: number) => [
    { "product-type": "p", "artist-markup": 0, quantity: 2 * (index % 1000) + 1 },
  ]
  writeItems(file, 20_000, (index) => JSON.stringify(cartAt(index)), ["", "\n", "\n"])
}
await attempt(
  "20,000 carts that fall between 1,000 breaks, in a 256 MiB heap",
  "MissingBasePrice",
  ["batch", file, scratch("breaks")],
  betweenBreaks,
  { heapMebibytes: 256 },
)

// n such rows need 2^n nodes.
const tangled = (count: number) =>
  json(count, (index) => row({ ...crossingOptions(count, index), z: [`${index}`] }, index))
await attempt("19 rows that all cross", "result", asList, tangled(19))
await attempt("20 rows that all cross", "tree-work", asList, tangled(20))
const ladder = (count: number, to?: number) =>
  json(count, (index) => ({ ...row({}), "for-quantity": { from: count - index, to } }))
await attempt("1,000,000 breaks on one product", "result", asList, ladder(1_000_000))
await attempt("10,000 breaks that all overlap", "tree-work", asList, ladder(10_000, 10_000))
await attempt(
  "110,000 products of 64 options",
  "tree-work",
  asList,
  json(110_000, (index) => ({ ...row(manyOptions(64, () => "a")), "product-type": `${index}` })),
)
const scattered = (count: number) =>
  json(count, (index) =>
    row(manyOptions(24, (option) => times(9, (value) => `${(value + index * (option + 1)) % 11}`))),
  )
await attempt("4 rows with scattered gaps", "result", ["check", file], scattered(4))
await attempt("10 rows with scattered gaps", "group-work", ["check", file], scattered(10))
const square = (extra: number) =>
  json(1, () => row({ a: times(1000, String), b: times(1000 + extra, String) }))
await attempt("a tree of 1,000,000 prices", "result", ["tree", file], square(0))
await attempt("a tree of 1,001,000 prices", "tree-leaves", ["tree", file], square(1))
const batchLine = (extra: number) =>
  text(() => `${"[]".padEnd(limits["batch-line-size"].maximum + extra)}\n[]\n`)
await attempt("a batch line of 16 MiB", "result", ["batch", ...asCart], batchLine(0))
await attempt("a batch line of 16 MiB and a byte", "batch-line-size", ["batch", ...asCart], batchLine(1))

await attempt(
  "1,048,576 rows of five columns, as CSV",
  "result",
  asList,
  text(() => csvOf(2 ** 20 - 1)),
)
await attempt(
  "1,048,576 rows of five columns, as xlsx",
  "result",
  asList,
  text(() => xlsxOf(2 ** 20 - 1)),
)
await attempt(
  "1,200,001 rows, as CSV",
  "sheet-rows",
  asList,
  text(() => csvOf(1_200_000)),
)
await attempt(
  "256 MiB of commas",
  "sheet-cells",
  asList,
  text(() => "Product,Price\n".padEnd(fileBytes, ",")),
)
const fullSheet = text(
  () =>
    `Product,a,b,c,d,e,f,Price\n${times(1_199_999, (index) => `p${index >> 4},x,y,${index},${index},${index},${index},1.50`).join("\n")}`,
)
await attempt("1,200,000 rows of eight columns that share little", "result", asList, fullSheet)

const onePrice = {
  rows: [
    ["Product", "Price"],
    ["p", 1.5],
  ],
}
/** A workbook whose sheet goes on with this many MiB of filling. */
const filled = (mebibytes: number, filling: string): Uint8Array => {
  const parts = workbookParts({ Prices: { ...onePrice, xml: "\0" } })
  const [start = "", end = ""] = parts["xl/sheet0.xml"]?.split("\0") ?? []
  const middle = Buffer.alloc(Math.floor((mebibytes * 2 ** 20) / filling.length) * filling.length, filling)
  return zipped({ ...parts, "xl/sheet0.xml": Buffer.concat([Buffer.from(start), middle, Buffer.from(end)]) })
}
await attempt(
  "a workbook that unpacks to 1 GiB",
  "workbook-size",
  asList,
  text(() => filled(1024, " ")),
)
await attempt(
  "a workbook that unpacks to 1 GiB, and declares 1 kB",
  "workbook-size",
  asList,
  text(() => declaringSize(filled(1024, " "), 1000)),
)
await attempt(
  "a small workbook that declares 4 GB",
  "result",
  asList,
  text(() => declaringSize(workbook({ Prices: onePrice }), 4e9)),
)
await attempt(
  "a workbook with 500 MiB of space",
  "InvalidSheet",
  asList,
  text(() => filled(500, " ")),
)
await attempt(
  "a workbook with 500 MiB of cells",
  "sheet-cells",
  asList,
  text(() => filled(500, "<c><v>1</v></c>")),
)
await attempt(
  "a workbook with 500 MiB of empty cells",
  "sheet-cells",
  asList,
  text(() => filled(500, "<c/>")),
)
const claiming = (spec: SheetSpec) => text(() => workbook({ Prices: { ...onePrice, ...spec } }))
await attempt(
  "a workbook that claims every cell, and merges them",
  "result",
  asList,
  claiming({ merges: ["C1:XFD1048576"] }),
)
const lastCell = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
await attempt("a workbook with a value in the last cell", "InvalidSheet", asList, claiming({ xml: lastCell }))
await attempt(
  "a workbook with 100,000 huge merges",
  "sheet-cells",
  asList,
  claiming({ xml: lastCell, merges: times(100_000, () => "C3:XFD1048576") }),
)

const book = scratch("pricebook.json")
await attempt(
  "a price book of 1,000 tables that each read a whole sheet of 100,000 rows",
  "sheet-rows",
  [noLines, book],
  () => {
    writeFileSync(file, csvOf(100_000))
    writeFileSync(book, JSON.stringify({ file: basename(file), tables: times(1000, () => ({})) }))
  },
)

await attempt(
  "a price book of 17,000 charges, each added to a group of 17,000 products",
  "options",
  [noLines, book],
  () => {
    writeFileSync(file, ["Product,Price", ...times(34_000, (index) => `p${index},$1.00`)].join("\n"))
    const tables = [
      { rows: "1..17001", group: "all" },
      { rows: "1,17002..34001", "added-to": "all" },
    ]
    writeFileSync(book, JSON.stringify({ file: basename(file), tables }))
  },
)

/** A product with 64 charges, each of this many options. */
const withCharges = (options: number) =>
  writeJson(scratch(`charges-${options}`), 65, (index) => ({
    ...row(Object.fromEntries(times(index === 0 ? 0 : options, (at) => [`option-${index}-${at}`, ["1"]]))),
    ...(index > 0 && { "product-type": `charge ${index}`, "added-to": ["p"] }),
  }))
const lineOf = (count: number, option: (at: number) => readonly [string, string]) => ({
  "product-type": "p",
  options: Object.fromEntries(times(count, option)),
  "artist-markup": 0,
  quantity: 1,
})
await attempt(
  "12,000 lines that are each a job of 64 charges, counted per 13 options, in a 1 GiB heap",
  "result",
  [file, withCharges(0), ...times(13, (at) => `--count-per=design ${at}`)],
  json(12_000, (index) => lineOf(13, (at) => [`design ${at}`, `${index}`])),
  { heapMebibytes: 1024 },
)
await attempt(
  "900 lines whose options are all near those of 64 charges of 64 options",
  "InvalidOption",
  [file, withCharges(64)],
  json(900, (index) => lineOf(6, (at) => [`optiom-${index}-${at}`, "1"])),
)
await attempt(
  "one line of 50,000 options, against 64 charges of 64 options",
  "InvalidOption",
  [file, withCharges(64)],
  json(1, () => lineOf(50_000, (at) => [`note ${at}`, "1"])),
)
const products = times(5500, (index) => ({ ...row({}), "product-type": `p${index}` }))
const longCharge = {
  ...row({}),
  "product-type": "x".repeat(100_000),
  "added-to": products.map((each) => each["product-type"]),
}
await attempt(
  "diff of a charge with a name of 100,000 characters on 5,500 products",
  "result",
  ["diff", writeJson(scratch("products"), 5500, (index) => products[index]), file],
  json(5501, (index) => products[index] ?? longCharge),
)
