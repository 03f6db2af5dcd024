// The rules between the fields of a row. They are tested after the fields themselves.

import { InvalidShape } from "../domain/Errors.js"
import type { BasePrice } from "../domain/Model.js"

const maxPercentCharge = 1000

/** Builds the error, given the path of the row. */
type Broken = (rowPath: string) => InvalidShape

const misfit =
  (field: string, found: string, expected: string): Broken =>
  (rowPath) =>
    new InvalidShape({ path: `${rowPath}/${field}`, reason: "WrongValue", subject: field, found, expected })

export const ruleBrokenBy = (row: BasePrice): Broken | undefined => {
  const { basePrice, pricedPer = 1, multipliedBy, pricedAs, addedTo, addedOnceTo } = row
  if (addedTo && addedOnceTo)
    return misfit(
      "added-once-to",
      "given together with added-to",
      "added-to for a charge on each unit, or added-once-to for one that is paid once. For both, make two products",
    )
  if (pricedAs && !addedTo && !addedOnceTo)
    return misfit(
      "priced-as",
      "given for a product",
      "it only on a charge, which has added-to or added-once-to",
    )
  if (pricedAs && (multipliedBy || pricedPer !== 1))
    return misfit(
      "priced-as",
      `given together with ${multipliedBy ? "multiplied-by" : "priced-per"}`,
      "only one of them",
    )
  if (pricedAs === "percent" && basePrice > maxPercentCharge)
    return misfit("base-price", `${basePrice}`, "a whole percent up to 1,000, such as 25 for 25%")
  if (addedOnceTo && !multipliedBy && pricedPer !== 1)
    return misfit(
      "priced-per",
      `${pricedPer}`,
      "none on a charge that is paid once and has no multiplied-by, since that buys no units",
    )
  return undefined
}

const has = (...required: ReadonlyArray<string>) => ({ required })
const isPerMany = { ...has("priced-per"), properties: { "priced-per": { not: { const: 1 } } } }
const isHighPercent = {
  properties: {
    "priced-as": { const: "percent" },
    "base-price": { type: "integer", exclusiveMinimum: maxPercentCharge },
  },
}

/** The same rules as JSON Schema. */
export const rowRules: object = {
  not: {
    type: "object",
    anyOf: [
      has("added-to", "added-once-to"),
      { ...has("added-once-to"), allOf: [isPerMany, { not: has("multiplied-by") }] },
      {
        ...has("priced-as"),
        anyOf: [
          { not: { anyOf: [has("added-to"), has("added-once-to")] } },
          has("multiplied-by"),
          isPerMany,
          isHighPercent,
        ],
      },
    ],
  },
}
