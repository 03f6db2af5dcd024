// Clean input skips the schemas, so its guards have to pass just what those do.
import * as Schema from "@effect/schema/Schema"
import { expect, it } from "@effect/vitest"
import * as fc from "effect/FastCheck"
import { isCleanLine, isCleanRow } from "../../src/decode/Guards.js"
import { Line, Row } from "../../src/decode/schema/Schemas.js"

const odd = fc.oneof(
  fc.constantFrom<unknown>(-1, 1.5, 2 ** 53, "1", null, [], [1], new Array(1), new Map()),
  fc.anything({ maxDepth: 1, withSparseArray: true, withNullPrototype: true }),
)
const mostly = (valid: fc.Arbitrary<unknown>) =>
  fc.oneof({ arbitrary: valid, weight: 6 }, { arbitrary: odd, weight: 1 })
const maybe = (value: fc.Arbitrary<unknown>) => fc.option(value, { nil: undefined, freq: 2 })
const text = mostly(fc.string())
const whole = mostly(fc.maxSafeNat())
const namesTo = (value: fc.Arbitrary<unknown>) =>
  mostly(
    fc
      .array(fc.tuple(fc.constantFrom("size", "__proto__", ""), value), { maxLength: 2 })
      .map(Object.fromEntries),
  )

/** Now and then a field is left out. None is `undefined`, which is normalised before a schema sees it. */
const itemOf = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc
    .tuple(fc.record(fields), fc.nat(15))
    .map(([item, absent]) =>
      Object.fromEntries(
        Object.entries(item).filter(([, value], index) => index !== absent && value !== undefined),
      ),
    )

it.each([
  {
    name: "line",
    guard: isCleanLine,
    isValid: Schema.is(Line),
    items: itemOf({ "product-type": text, options: namesTo(text), "artist-markup": whole, quantity: whole }),
  },
  {
    name: "row",
    guard: isCleanRow,
    isValid: Schema.is(Row),
    items: itemOf({
      "product-type": text,
      options: namesTo(mostly(fc.array(text, { maxLength: 2 }))),
      "for-quantity": fc.option(mostly(fc.record({ from: whole, to: whole }, { requiredKeys: [] })), {
        nil: undefined,
      }),
      "base-price": whole,
      "priced-per": maybe(mostly(fc.constantFrom(0, 1, 1000, 1_000_000, 1_000_001))),
      "added-to": maybe(mostly(fc.array(text, { maxLength: 2 }))),
      "added-once-to": maybe(mostly(fc.array(text, { maxLength: 2 }))),
    }),
  },
  {
    name: "charge",
    guard: isCleanRow,
    isValid: Schema.is(Row),
    items: fc.record(
      {
        "product-type": fc.constant("screens"),
        options: fc.constant({}),
        "base-price": fc.constant(1),
        "added-to": fc.constant(["tee"]),
        // An empty one is normalised away before the schema sees it.
        "default-options": fc.record({ order: text }),
        "counted-per": mostly(fc.array(text, { maxLength: 2 })).filter((names) => names !== undefined),
      },
      { requiredKeys: ["product-type", "options", "base-price", "added-to"] },
    ),
  },
])("the guard of a $name agrees with its schema", ({ guard, isValid, items }) => {
  const samples = fc.sample(items, 2000)
  expect(samples.filter((item) => guard(item) !== isValid(item))).toEqual([])
  expect(new Set(samples.map((item) => isValid(item)))).toEqual(new Set([true, false]))
})
