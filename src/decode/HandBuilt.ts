// Plain JavaScript can hand a later stage anything. What fails its guard goes to the decoders from here.

import type * as Effect from "effect/Effect"
import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import type { BasePrice, BasePrices, Item } from "../domain/Model.js"
import { type Rounding, type RoundingOptions, roundings } from "../domain/Money.js"
import { fieldKey } from "../domain/Names.js"
import { attempt, type Reporter } from "../domain/Rejected.js"
import { isPlainObject } from "../support/Objects.js"
import { quoted } from "../support/Text.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { decodeEachRowWork } from "./Decode.js"
import { isSoundRow } from "./Guards.js"
import { at, decodeLine, decodeRow } from "./Items.js"

const isFieldOfItem = (key: string): boolean => ["producttype", "options"].includes(fieldKey(key))

/** Decodes a line's product type and options, however they are spelled. Gives `undefined` after reporting why not. */
export const decodeItem = (item: unknown, path: string, errors: Reporter<InvalidShape>): Item | undefined => {
  if (!isPlainObject(item)) return decodeLine(item, at(path, errors))
  // A class may have these two as getters, which are no keys of its own.
  const keys = [...Object.keys(item), "productType", "options"].filter(
    (key) => key in item && isFieldOfItem(key),
  )
  const fields = Object.fromEntries(keys.map((key) => [key, item[key]]))
  return decodeLine({ ...fields, artistMarkup: 0, quantity: 0 }, at(path, errors))
}

/** A misspelled mode must not pass for the default. */
export const roundingOf = (
  options: RoundingOptions,
  errors: Reporter<InvalidShape>,
): Rounding | undefined => {
  const rounding = options.rounding ?? "half-up"
  if (roundings.includes(rounding)) return rounding
  return errors.add(() => wrongValue("", "The rounding option", rounding, roundings.map(quoted).join(" or ")))
}

/** `roundingOf` as a program, for what should fail once rather than at each cart. */
export const checkRounding = (options: RoundingOptions): Effect.Effect<Rounding, InvalidShape> =>
  attempt((errors) => roundingOf(options, errors))

/** Each row in its place, and `undefined` for one that is refused. */
export function* soundRowsWork(
  rows: BasePrices,
  errors: Reporter<InvalidShape>,
): Work<ReadonlyArray<BasePrice | undefined>> {
  if (!Array.isArray(rows)) return yield* decodeEachRowWork(rows, errors)
  const sound = new Array<BasePrice | undefined>(rows.length)
  for (let index = 0; index < rows.length; index++) {
    sound[index] = isSoundRow(rows[index]) ? rows[index] : decodeRow(rows[index], at(`/${index}`, errors))
    if (isPauseDue(index)) yield
  }
  return sound
}
