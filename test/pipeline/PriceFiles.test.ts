import { describe, expect, it } from "@effect/vitest"
import { priceFiles, priceFilesAll, Report } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as fc from "effect/FastCheck"
import { listAndCart } from "../helpers/Arbitraries.js"
import { encodings, line, row, shop, toFile, toFileForm } from "../helpers/Data.js"
import { type Files, withFiles } from "../helpers/Files.js"
import { times } from "../helpers/Sequences.js"

const quoteOf = (files: Files) => Effect.runSync(withFiles(files)(priceFiles("cart", "prices")))
const rejectionOf = (files: Files) =>
  Effect.runSync(Effect.flip(withFiles(files)(priceFilesAll("cart", "prices"))))
const errorsOf = (files: Files) =>
  rejectionOf(files).errors.map(({ _tag, file, position }) => `${_tag} ${file}:${position?.line}`)

const conflicting = toFile([row("mug", {}, 1), row("mug", {}, 2)])

describe("priceFiles", () => {
  it.effect("passes its options on", () =>
    Effect.gen(function* () {
      expect((yield* priceFiles("cart", "prices")).total).toBe(253)
      expect((yield* priceFiles("cart", "prices", { rounding: "half-even" })).total).toBe(252)
      expect((yield* Effect.flip(priceFiles("cart", "prices", { exactNames: true })))._tag).toBe(
        "InvalidOption",
      )
    }).pipe(withFiles({ cart: toFile([line("sticker", { size: "Small" }, 1)]), prices: toFile(shop) })),
  )

  it("reports both files' reading errors together, the cart's first", () => {
    expect(errorsOf({ cart: "[1,\n2]" })).toEqual([
      "InvalidShape cart:1",
      "InvalidShape cart:2",
      "FileNotReadable prices:undefined",
    ])
    expect(errorsOf({ cart: "[", prices: "[1]" })).toEqual(["InvalidJson cart:1", "InvalidShape prices:1"])
  })

  it("reports the list's errors after reading errors, and before the lines'", () => {
    expect(errorsOf({ cart: "[1]", prices: conflicting })).toEqual(["InvalidShape cart:1"])
    expect(errorsOf({ cart: toFile([line("cap")]), prices: conflicting })).toEqual([
      "ConflictingBasePrice prices:3",
    ])
    expect(errorsOf({ cart: toFile([line("cap"), line("hat")]), prices: "[]" })).toEqual([
      "MissingBasePrice cart:2",
      "MissingBasePrice cart:3",
    ])
  })

  it("shows 100 errors of both files in all", () => {
    const numbers = (count: number) => JSON.stringify(times(count, Number))
    const { errors, omitted } = rejectionOf({ cart: numbers(60), prices: numbers(150) })
    expect({ shown: errors.length, omitted }).toEqual({ shown: 100, omitted: 110 })
    expect([errors[59]?.file, errors[60]?.file]).toEqual(["cart", "prices"])
  })

  it("says that swapped files look swapped", () => {
    const { errors } = rejectionOf({ cart: toFile(shop), prices: toFile([line("leggings")]) })
    expect(errors.map(({ problem }) => problem)).toEqual([
      "The cart looks like a price list: the files look swapped.",
      "The price list looks like a cart: the files look swapped.",
    ])
  })
})

const forms = fc.record({
  encode: fc.constantFrom(...Object.values(encodings)),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r", ' // "a" [\n', " /* }, \n */ "),
  hasTrailingCommas: fc.boolean(),
  field: fc.constantFrom<(name: string) => string>(
    (name) => name,
    (name) => name.replace("-", "_"),
    (name) => name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()),
    (name) => name.toUpperCase(),
  ),
  amount: fc.constantFrom("$&", '"$&"', "$&.0", "$&e0"),
  name: fc.constantFrom<(name: string) => string>(
    (name) => name,
    (name) => name.toUpperCase(),
    (name) => ` ${name.normalize("NFD")}\t`,
  ),
  hasBareValues: fc.boolean(),
})
type Form = typeof forms extends fc.Arbitrary<infer A> ? A : never

const saveAs = (form: Form, items: Array<Record<string, unknown>>): Uint8Array => {
  const enclosed = (open: string, parts: Array<string>, close: string) =>
    open +
    parts.join(`,${form.lineEnd}`) +
    (form.hasTrailingCommas && parts.length > 0 ? "," : "") +
    form.lineEnd +
    close
  const object = (value: object, spell: (name: string) => string) =>
    enclosed(
      "{",
      Object.entries(value).map(([key, each]) => `${JSON.stringify(spell(key))}: ${write(each)}`),
      "}",
    )
  const write = (value: unknown): string => {
    if (typeof value === "number") return String(value).replace(/.+/, form.amount)
    if (typeof value === "string")
      return form.hasBareValues && value === "9" ? value : JSON.stringify(form.name(value))
    if (!Array.isArray(value)) return object(Object(value), form.name)
    return form.hasBareValues && value.length === 1 ? write(value[0]) : enclosed("[", value.map(write), "]")
  }
  return form.encode(
    enclosed(
      "[",
      items.map((item) => object({ ...item, note: "/* kept */" }, form.field)),
      "]",
    ),
  )
}

it.prop(
  "files saved in any tolerated form give the same quote",
  [listAndCart, forms, forms],
  ([[prices, cart], a, b]) => {
    const clean = quoteOf({ cart: toFile(cart), prices: toFile(prices) })
    const resaved = quoteOf({ cart: saveAs(a, toFileForm(cart)), prices: saveAs(b, toFileForm(prices)) })
    const lines = clean.lines.map((each) => ({ ...each, productType: b.name(each.productType) }))
    expect(resaved).toEqual({ ...clean, lines })
  },
)

const damaged = (text: string) =>
  fc
    .array(
      fc.tuple(fc.nat(text.length), fc.nat(8), fc.constantFrom(...'[]{}",:\\/*-.e0 \n\0é', "null", "")),
      { maxLength: 3 },
    )
    .map((edits) => edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text))
const anyContent = (text: string) => fc.oneof(damaged(text), damaged(text), fc.uint8Array(), fc.json())

it.prop(
  "any bytes give a quote or errors that can be reported, never a defect",
  {
    cart: anyContent(toFile([line("hoodie", { size: "xl", colour: "white" }, 5)])),
    prices: anyContent(toFile(shop)),
  },
  (files) => {
    const reported = withFiles(files)(priceFilesAll("cart", "prices")).pipe(
      Effect.catchAll((rejected) =>
        Effect.sync(() => [Report.errorsToText(rejected), Report.errorsToJson(rejected)]),
      ),
    )
    expect(Effect.runSyncExit(reported)).toSatisfy(Exit.isSuccess)
  },
  { fastCheck: { numRuns: 2000 } },
)
