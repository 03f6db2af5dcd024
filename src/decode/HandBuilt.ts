// Plain JavaScript can hand a later stage anything. What fails its guard goes to the decoders from here.

import type { InvalidShape } from "../domain/Errors.js"
import type { BasePrice, BasePrices, CartLine, Item } from "../domain/Model.js"
import { fieldKey } from "../domain/Names.js"
import type { Reporter } from "../domain/Rejected.js"
import { isEmptyObject, isPlainObject } from "../support/Objects.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { decodeEachRowWork } from "./Decode.js"
import { isSoundRow } from "./Guards.js"
import { at, decodeLine, decodeRow, type ItemDecoder } from "./Items.js"
import type { ReportShape } from "./Normalize.js"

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
const rowFields = [...itemFields, "forQuantity", "basePrice"]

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

/** Of an item that may have none, and is then one unit. */
export const quantityOf = (item: unknown, errors: Reporter<InvalidShape>): number | undefined => {
  const fields = typedFields(item, ["quantity"])
  const given = isPlainObject(fields) && !isEmptyObject(fields) ? fields : { quantity: 1 }
  return decodeLine({ ...given, "product-type": "", "artist-markup": 0 }, at("", errors))?.quantity
}

/** The row itself if it is sound. Otherwise it is decoded, and is `undefined` after reporting why it cannot be. */
export const soundRow = (row: BasePrice, report: ReportShape): BasePrice | undefined =>
  isSoundRow(row) ? row : decodeRow(typedFields(row, rowFields), report)

/** Each row in its place, and `undefined` for one that is refused. */
export function* soundRowsWork(
  rows: BasePrices,
  errors: Reporter<InvalidShape>,
): Work<ReadonlyArray<BasePrice | undefined>> {
  if (!Array.isArray(rows)) return yield* decodeEachRowWork(rows, errors)
  const sound = new Array<BasePrice | undefined>(rows.length)
  let index = 0
  const report: ReportShape = (build) => errors.add(() => build(`/${index}`))
  for (; index < rows.length; index++) {
    sound[index] = soundRow(rows[index], report)
    if (isPauseDue(index)) yield
  }
  return sound
}
