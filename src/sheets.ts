// The entry `cart-pricer/sheets`. Everything here is public for good.
// A host that emits declarations can name our types only if its compiler has seen the main entry. This loads no code.
export type {} from "./index.js"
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
