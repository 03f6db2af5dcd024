import { describe, expect, it } from "@effect/vitest"
import * as Either from "effect/Either"
import { faultsIn, notesOn, rowsIn } from "../../helpers/Sheets.js"
import { everyday } from "./All.js"
import { generatedSheets } from "./Generated.js"
import type { Sheet } from "./Sheet.js"

const foundIn = ({ text, options }: Sheet): unknown =>
  Either.getOrElse(
    Either.try(() => ({
      outcome: rowsIn(text, options).map(({ productType, basePrice }) => `${productType} ${basePrice}`),
      isNoted: notesOn(text, options).length > 0,
    })),
    () => ({
      outcome: faultsIn(text, options).map((error) => ("reason" in error ? error.reason : error._tag))[0],
      isNoted: false,
    }),
  )

const expectedOf = ({ outcome, isNoted = false }: Sheet): unknown => ({ outcome, isNoted })

describe.each(Object.entries(everyday))("everyday %s", (_, kinds) => {
  describe.each(Object.entries(kinds))("%s", (_, sheets) => {
    it.each(sheets.map((sheet) => [sheet.name, sheet] as const))("%s", (_, sheet) => {
      expect(foundIn(sheet)).toEqual(expectedOf(sheet))
    })
  })
})

it("harmless titles, headers and prices are harmless together", () => {
  for (const sheet of generatedSheets(300)) expect(foundIn(sheet), sheet.name).toEqual(expectedOf(sheet))
})
