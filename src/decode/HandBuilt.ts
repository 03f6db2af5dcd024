// Plain JavaScript can hand a later stage anything. These tell, cheaply, that data is what its type says.
// They refuse nothing: what does not pass goes to the decoders, which read it rightly or say why not.

import type * as Effect from "effect/Effect"
import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import type { BasePrice, BasePrices, CartLine, Item } from "../domain/Model.js"
import { isWhole, type Rounding, type RoundingOptions, roundings } from "../domain/Money.js"
import { attempt, type Reporter } from "../domain/Rejected.js"
import { isListOf, isPlainObject, isRecordOf, isText } from "../support/Objects.js"
import { quoted } from "../support/Text.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { decodeEachRowWork } from "./Decode.js"
import { at, decodeLine, decodeRow } from "./Items.js"

const isTextList = (values: unknown): values is ReadonlyArray<string> => isListOf(values, isText)

export const isSoundItem = (item: Item): boolean =>
  isText(item?.productType) && isRecordOf(item.options, isText)

export const hasSoundAmounts = (line: CartLine): boolean =>
  isWhole(line?.artistMarkup) && isWhole(line.quantity)

const isSoundRow = (row: BasePrice): boolean =>
  isText(row?.productType) && isRecordOf(row.options, isTextList) && isWhole(row.basePrice)

/** Gives `undefined` after reporting why. */
export const decodeItem = (item: Item, path: string, errors: Reporter<InvalidShape>): Item | undefined =>
  decodeLine(
    isPlainObject(item)
      ? { productType: item.productType, options: item.options, artistMarkup: 0, quantity: 0 }
      : item,
    at(path, errors),
  )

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
