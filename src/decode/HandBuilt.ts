// Plain JavaScript can hand a later stage anything. What fails its guard goes to the decoders from here.

import type { InvalidShape } from "../domain/Errors.js"
import type { BasePrice, BasePrices, CartLine } from "../domain/Model.js"
import { fieldKey } from "../domain/Names.js"
import type { Reporter } from "../domain/Rejected.js"
import { isEmptyObject, isPlainObject } from "../support/Objects.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { decodeEachRowWork } from "./Decode.js"
import { isSoundRow, rowFields } from "./Guards.js"
import { decodeLine, decodeRow, type ItemDecoder } from "./Items.js"
import type { Fields, ReportShape } from "./Normalize.js"
import { withOtherFields } from "./OtherFields.js"

/**
 * Only these fields, each by its typed name where the item has that, and otherwise as it is spelled. An item that
 * was spread from a database row has both `product_type` and `productType`.
 */
const typedFields = (item: Fields, names: ReadonlyArray<string>): Fields => {
  // A class may have the typed ones as getters, which are no keys of its own.
  const keysFor = (name: string): Array<string> =>
    item[name] === undefined
      ? Object.keys(item).filter((key) => key !== name && fieldKey(key) === fieldKey(name))
      : [name]
  return Object.fromEntries(names.flatMap(keysFor).map((key) => [key, item[key]]))
}

const itemFields = ["productType", "options"]
const lineFields = [...itemFields, "artistMarkup", "quantity"]

/** Gives `undefined` after reporting why not. */
export const decodeBuiltLine: ItemDecoder<CartLine> = (line, report) =>
  decodeLine(isPlainObject(line) ? typedFields(line, lineFields) : line, report)

const fieldOr = (item: Fields, name: string, fallback: number): Fields => {
  const given = typedFields(item, [name])
  return isEmptyObject(given) ? { [name]: fallback } : given
}

/** An item as a line without a markup. Its quantity is 1, unless it has one and that is to be read. */
export const lineOfItem = (item: unknown, readsQuantity: boolean): unknown => {
  if (!isPlainObject(item)) return item
  const quantity = readsQuantity ? fieldOr(item, "quantity", 1) : { quantity: 1 }
  return { ...typedFields(item, itemFields), ...quantity, artistMarkup: 0 }
}

/** A request for an offer as a line. Its markup is 0, unless it has one. */
export const lineOfRequest = (request: unknown): unknown =>
  isPlainObject(request)
    ? withOtherFields(
        { ...typedFields(request, itemFields), ...fieldOr(request, "artistMarkup", 0), quantity: 0 },
        request,
      )
    : request

/** The row itself if it is sound. Otherwise it is decoded, and is `undefined` after reporting why it cannot be. */
export const soundRow = (row: BasePrice, report: ReportShape): BasePrice | undefined => {
  if (isSoundRow(row)) return row
  return decodeRow(isPlainObject(row) ? typedFields(row, rowFields) : row, report)
}

/** Each row in its place, and `undefined` for one that is refused. */
export function* soundRowsWork(
  rows: BasePrices,
  errors: Reporter<InvalidShape>,
): Work<ReadonlyArray<BasePrice | undefined>> {
  if (!Array.isArray(rows)) return yield* decodeEachRowWork(rows, {}, errors)
  const sound = new Array<BasePrice | undefined>(rows.length)
  let index = 0
  const report: ReportShape = (build) => errors.add(() => build(`/${index}`))
  for (; index < rows.length; index++) {
    sound[index] = soundRow(rows[index], report)
    if (isPauseDue(index)) yield
  }
  return sound
}
