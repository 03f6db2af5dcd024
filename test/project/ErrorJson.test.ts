// Hosts log errors as JSON, so each field there is promised.
import { expect, it } from "@effect/vitest"
import * as Library from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"

const place = { path: "/0", file: "f", cell: "A1", sheet: "s" }
const worded = { problem: "Wrong.", remedy: "Mend it." }
const twoRows = { ...place, productType: "p", rows: [0, 1], sheetRows: [2, 3] }
const offer = { ...place, productType: "p", offered: ["a"], nearest: "a" }

const fieldsByClass: Readonly<Record<string, object>> = {
  AmountTooLarge: { ...place, productType: "p", amount: "cart-total", sumOf: "totals" },
  ConflictingBasePrice: { ...twoRows, options: { a: "b" }, prices: [1, 2] },
  FileNotReadable: { file: "f", reason: "Other", detail: "EIO" },
  InconsistentOptions: { ...twoRows, optionNames: [["a"], []] },
  InvalidEncoding: { ...place, encoding: "utf-8" },
  InvalidJson: { ...place, ...worded, reason: "Syntax" },
  InvalidOption: { ...offer, option: "o", value: "b" },
  InvalidShape: { ...place, reason: "Missing", subject: "s", found: "f", expected: "e" },
  InvalidSheet: { ...place, ...worded, reason: "NoHeader", flags: "--price A" },
  LimitExceeded: { ...place, limit: "nesting", maximum: 64 },
  ListRefused: { reason: "Other", problem: "No." },
  MissingBasePrice: { ...offer, options: { a: "b" }, option: "a", alongside: {} },
  Rejected: { errors: [{ message: "Wrong." }], omitted: 2 },
  ReloadFailed: { cause: { status: 503 } },
  SheetLimitExceeded: { limit: "sheet-rows", maximum: 1 },
}

const classes = Object.entries({ ...Library, ...Sheets }).filter(
  ([, value]) => Object(value).prototype instanceof Error,
)

it.each(classes)("the JSON of %s has its tag, its message and every field", (name, ErrorClass) => {
  const fields = fieldsByClass[name]
  expect(fields).toBeDefined()
  expect(JSON.parse(JSON.stringify(Reflect.construct(Object(ErrorClass), [fields])))).toEqual({
    ...fields,
    _tag: name.replace(/^Sheet/, ""),
    message: expect.stringMatching(/^\S.*\.\)?$/),
  })
})

it("the JSON of ReloadFailed has that of the error that caused it", () => {
  const cause = new Library.ListRefused({ reason: "PriceMoved", problem: "Too far." })
  expect(JSON.parse(JSON.stringify(new Library.ReloadFailed({ cause }))).cause).toMatchObject({
    _tag: "ListRefused",
    reason: "PriceMoved",
  })
})
