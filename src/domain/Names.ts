import { distance } from "fastest-levenshtein"
import { memoByText } from "../support/Memo.js"
import { isPlainAscii } from "../support/Text.js"

export interface NameOptions {
  /** Tells names apart by letter case, surrounding space and Unicode normal form too. Default: no. */
  readonly exactNames?: boolean | undefined
}

/** Gives the spellings of one name the same key. A key is its own key. */
export type KeyOf = (name: string) => string

// Changing case can triple a text. Past this length it is no name that anybody types.
const longestFolded = 65_536
const longestMisspelled = 100

const fold = (name: string): string => {
  const trimmed = name.trim()
  if (trimmed.length > longestFolded) return trimmed
  const lower = trimmed.toLowerCase()
  // The way through upper case joins ß with ss, and ς with σ.
  return isPlainAscii(lower) ? lower : lower.normalize("NFD").toUpperCase().toLowerCase().normalize("NFC")
}

export const makeKeyOf = (options: NameOptions): KeyOf =>
  options.exactNames ? (name) => name : memoByText(fold)

/** The one of `names` that `typed` most likely means, if any is within half its length in edits. */
export const nearestOf = (names: ReadonlyArray<string>, typed: string): string | undefined => {
  if (typed.length > longestMisspelled) return undefined
  const wanted = fold(typed)
  let nearest: string | undefined
  let toBeat = Math.floor(wanted.length / 2) + 1
  for (const name of names) {
    const lengthGap = Math.abs(name.length - wanted.length)
    if (lengthGap >= toBeat) continue
    // Half an edit breaks ties in favour of equal length: "xxl" means "2xl" rather than "xl".
    const score = distance(wanted, fold(name)) + (lengthGap === 0 ? 0 : 0.5)
    if (score < toBeat) [nearest, toBeat] = [name, score]
  }
  return nearest
}
