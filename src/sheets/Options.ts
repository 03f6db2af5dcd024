import { isWhole } from "../domain/Money.js"

/** What settles a sheet that does not say it all itself. Each has a flag of the same name. */
export interface SheetOptions {
  /** How far the point moves: 2 reads `38.5` as 3850, and 0 takes whole numbers as they stand. At most 6. */
  readonly decimals?: number | undefined
  /** Of a CSV without a byte-order mark, such as `windows-1250` or `shift_jis`. */
  readonly encoding?: string | undefined
  /** The name of the sheet to read in a workbook. */
  readonly sheet?: string | undefined
}

export const isDecimals = (decimals: unknown): boolean => isWhole(decimals) && decimals <= 6

export const isEncoding = (label: string): boolean => {
  try {
    new TextDecoder(label)
    return true
  } catch {
    return false
  }
}
