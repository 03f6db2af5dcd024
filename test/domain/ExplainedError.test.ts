import { expect, it } from "@effect/vitest"
import { InvalidJson, MissingBasePrice, Report, Source } from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import { InvalidSheet } from "cart-pricer/sheets"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"

const missing = new MissingBasePrice({ path: "/0", productType: "jug", offered: ["mug"] })

it("a constructor that throws leaves the host its stack traces", () => {
  class Strict extends MissingBasePrice {}
  Object.defineProperty(Strict.prototype, "path", { get: () => "fixed" })
  const before = Error.stackTraceLimit
  expect(() => new Strict({ path: "/0", productType: "jug", offered: [] })).toThrow(TypeError)
  expect(Error.stackTraceLimit).toBe(before)
})

it("an error can be made from its own JSON, and says the same", () => {
  for (const json of [
    JSON.parse(JSON.stringify(missing)),
    JSON.parse(JSON.stringify(Report.errorsToJson(missing))).errors[0],
  ]) {
    const again = new MissingBasePrice(json)
    expect([again.problem, again.message]).toEqual([
      'The price list has no product type "jug".',
      'The price list has no product type "jug". Known: "mug".',
    ])
  }
})

it.each([
  new InvalidJson({ reason: "Syntax", problem: "It is odd.", remedy: "Mend it." }),
  new InvalidSheet({ reason: "Damaged", problem: "It is odd.", remedy: "Mend it." }),
  new MissingBasePrice({
    path: "/0",
    productType: "jug",
    offered: Array.from({ length: 250 }, (_, index) => `p${index}`),
  }),
])("a $_tag that its schema has decoded keeps its words when it is located", (error) => {
  const schema = Schema.Union(Schemas.InvalidJson, Schemas.InvalidSheet, Schemas.MissingBasePrice)
  const decoded = Schema.decodeSync(schema)(Schema.encodeSync(schema)(error))
  const source = { name: "cart", text: "[1]", value: [1] }
  const located = Effect.runSync(Effect.flip(Source.locate(source)(Effect.fail(decoded))))
  expect([located.file, located.message]).toEqual(["cart", error.message])
})
