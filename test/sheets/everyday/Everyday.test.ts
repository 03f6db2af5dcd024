import { describe, expect, it } from "@effect/vitest"
import * as Either from "effect/Either"
import { faultsIn, notesOn, rowsIn } from "../../helpers/Sheets.js"
import { everyday } from "./All.js"
import { generatedSheets } from "./Generated.js"
import type { Sheet } from "./Sheet.js"

/** A sheet that is read gets no note either. */
const foundIn = ({ text, options }: Sheet): unknown =>
  Either.getOrElse(
    Either.try(() => [
      ...rowsIn(text, options).map(({ productType, basePrice }) => `${productType} ${basePrice}`),
      ...notesOn(text, options),
    ]),
    () => faultsIn(text, options).map((error) => ("reason" in error ? error.reason : error._tag))[0],
  )

describe.each(Object.entries(everyday))("everyday %s", (_, kinds) => {
  describe.each(Object.entries(kinds))("%s", (_, sheets) => {
    it.each(sheets.map((sheet) => [sheet.name, sheet] as const))("%s", (_, sheet) => {
      expect(foundIn(sheet)).toEqual(sheet.outcome)
    })
  })
})

it("harmless titles, headers and prices are harmless together", () => {
  for (const sheet of generatedSheets(300)) expect(foundIn(sheet), sheet.name).toEqual(sheet.outcome)
})
