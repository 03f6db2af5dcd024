// Plain JavaScript can hand a later stage anything. What fails its guard goes to the decoders from here.

import type * as Effect from "effect/Effect"
import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import type { BasePrice, BasePrices, CartLine, Item } from "../domain/Model.js"
import { type Rounding, type RoundingOptions, roundings } from "../domain/Money.js"
import { fieldKey } from "../domain/Names.js"
import { attempt, type Reporter } from "../domain/Rejected.js"
import { isPlainObject } from "../support/Objects.js"
import { quoted } from "../support/Text.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { decodeEachRowWork } from "./Decode.js"
import { isSoundRow } from "./Guards.js"
import { at, decodeLine, decodeRow, type ItemDecoder } from "./Items.js"

/**
 * Only these fields, each by its typed name where the item has that, and otherwise as it is spelled. An item that
 * was spread from a database row has both `product_type` and `productType`.
 */
const typedFields = (item: unknown, names: ReadonlyArray<string>): unknown => {
  if (!isPlainObject(item)) return item
  // A class may have the typed ones as getters, which are no keys of its own.
  const keysFor = (name: string): Array<string> =>
    item[name] === undefined
      ? Object.keys(item).filter((key) => key !== name && fieldKey(key) === fieldKey(name))
      : [name]
  return Object.fromEntries(names.flatMap(keysFor).map((key) => [key, item[key]]))
}

const itemFields = ["productType", "options"]

/** Gives `undefined` after reporting why not. */
export const decodeBuiltLine: ItemDecoder<CartLine> = (line, report) =>
  decodeLine(typedFields(line, [...itemFields, "artistMarkup", "quantity"]), report)

/** The same for a line's product type and options alone. */
export const decodeItem = (item: unknown, path: string, errors: Reporter<InvalidShape>): Item | undefined => {
  const fields = typedFields(item, itemFields)
  return decodeLine(
    isPlainObject(fields) ? { ...fields, artistMarkup: 0, quantity: 0 } : fields,
    at(path, errors),
  )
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
    const row = rows[index]
    sound[index] = isSoundRow(row)
      ? row
      : decodeRow(typedFields(row, [...itemFields, "basePrice"]), at(`/${index}`, errors))
    if (isPauseDue(index)) yield
  }
  return sound
}
