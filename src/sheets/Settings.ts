// The command checks its flags itself. A host may pass anything.

import { isListOf } from "../support/Objects.js"
import { describeValue } from "../support/Text.js"
import { type InvalidSheet, invalidSheet } from "./Errors.js"
import { decimalMarks, isDecimals, isEncoding, isName, type SheetOptions } from "./Options.js"

const invalid = (problem: string, remedy: string): InvalidSheet =>
  invalidSheet({ reason: "InvalidSetting", problem, remedy })

export const badSetting = (settings: SheetOptions): InvalidSheet | undefined => {
  const { decimals, decimalMark, encoding, sheet, product, price, across, options = [] } = settings
  if (decimals !== undefined && !isDecimals(decimals))
    return invalid(`decimals cannot be ${describeValue(decimals)}.`, "Give a whole number from 0 to 9.")
  if (decimalMark !== undefined && !decimalMarks.includes(decimalMark))
    return invalid(`decimalMark cannot be ${describeValue(decimalMark)}.`, 'Give "." or ",".')
  if (sheet !== undefined && typeof sheet !== "string")
    return invalid(`sheet cannot be ${describeValue(sheet)}.`, 'Give its name as text, such as "2026".')
  if (encoding !== undefined && !isEncoding(encoding))
    return invalid(
      `There is no encoding ${describeValue(encoding)}.`,
      "Give a name such as windows-1250 or shift_jis.",
    )
  if (
    !isListOf(options, isName) ||
    ![product, price, across].every((name) => name === undefined || isName(name))
  )
    return invalid(
      "A column's name is blank or no text.",
      "Give product, price and across as text, and options as a list of texts.",
    )
  if (across !== undefined && price === undefined)
    return invalid("across is given without price.", 'Give price the range of columns, such as "S..3XL".')
  return undefined
}
