// The entry `cart-pricer/sheets`. Everything here is public for good.
// By way of the main entry, so that the declarations of a host that imports only this one can name its types.
export type { ParsedSource } from "./index.js"
export {
  bookVersion,
  check,
  checkBook,
  checkFile,
  parse,
  parseAll,
  read,
  readBasePrices,
  readBook,
  type SheetReadError,
  toCsv,
} from "./pipeline/Sheets.js"
export {
  InvalidSheet,
  type SheetError,
  type SheetFault,
  SheetLimitExceeded,
} from "./sheets/settings/Errors.js"
export type { DecimalMark, SheetOptions } from "./sheets/settings/Options.js"
