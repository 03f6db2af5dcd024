import { describe, expect, it } from "@effect/vitest"
import * as Either from "effect/Either"
import { faultsIn, rowsIn } from "../../helpers/Sheets.js"
import { generatedSheets } from "./Generated.js"
import { headers } from "./Headers.js"
import { prices } from "./Prices.js"
import { rows } from "./Rows.js"
import type { Sheet } from "./Sheet.js"
import { titles } from "./Titles.js"

const outcomeOf = ({ text, options }: Sheet): unknown =>
  Either.getOrElse(
    Either.try(() =>
      rowsIn(text, options).map(({ productType, basePrice }) => `${productType} ${basePrice}`),
    ),
    () => faultsIn(text, options).map((error) => ("reason" in error ? error.reason : error._tag))[0],
  )

describe.each(Object.entries({ titles, headers, prices, rows }))("everyday %s", (_, kinds) => {
  describe.each(Object.entries(kinds))("%s", (_, sheets) => {
    it.each(sheets.map((sheet) => [sheet.name, sheet] as const))("%s", (_, sheet) => {
      expect(outcomeOf(sheet)).toEqual(sheet.outcome)
    })
  })
})

it("harmless titles, headers and prices are harmless together", () => {
  for (const sheet of generatedSheets(300)) expect(outcomeOf(sheet), sheet.name).toEqual(sheet.outcome)
})
