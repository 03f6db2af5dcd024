import { distance } from "fastest-levenshtein"
import { memoByText } from "../support/Memo.js"
import { isPlainAscii } from "../support/Text.js"

/** How product types, option names and values are matched. */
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

const straightened = (char: string): string => {
  if (/[‘’‚‛′]/.test(char)) return "'"
  return /[“”„‟″]/.test(char) ? '"' : char.normalize("NFKC")
}

/**
 * The same for keys that differ only as text pasted from a document does: in spacing, invisible characters,
 * full-width letters and curly quotes. A space between digits stays, since 1 1/2 is not 11/2.
 */
export const looseKey = (key: string): string =>
  key.length > longestFolded || /^[!-~]*$/.test(key)
    ? key
    : key
        .replace(/\p{Cf}/gu, "")
        .replace(/[‘’‚‛′“”„‟″！-～]/g, straightened)
        .replace(/\s+/g, " ")
        .replace(/(?<!\d) | (?!\d)/g, "")

/** An option's name may also be its label or its slug: `Paper Size`, `paper-size`. */
export const looseOptionKey = (key: string): string =>
  key.length > longestFolded ? key : looseKey(looseKey(key).replace(/[_-]/g, " "))

const withoutNumbers = (name: string): string => name.replace(/\d+(?:[.,]\d+)*/g, "")

/** Half an edit breaks ties in favour of equal length: "xxl" means "2xl" rather than "xl". */
const scoreOf = (key: string, wanted: string, lengthGap: number): number =>
  distance(wanted, key) + (lengthGap === 0 ? 0 : 0.5)

const firstToBeat = (wanted: string): number => Math.floor(wanted.length / 2) + 1

/** Gives the one of `names` that a typed name most likely means, if any is within half its length in edits. */
export const nearestFinder = (names: ReadonlyArray<string>): ((typed: string) => string | undefined) => {
  const keys = new Array<string | undefined>(names.length)
  return (typed) => {
    if (typed.length > longestMisspelled) return undefined
    const wanted = fold(typed)
    let nearest: string | undefined
    let toBeat = firstToBeat(wanted)
    names.forEach((name, index) => {
      const lengthGap = Math.abs(name.length - wanted.length)
      if (lengthGap >= toBeat) return
      const key = keys[index] ?? fold(name)
      keys[index] = key
      const score = scoreOf(key, wanted, lengthGap)
      // 4xl is another size than 2xl, and no slip of the finger.
      if (score < toBeat && (score < 1 || withoutNumbers(key) !== withoutNumbers(wanted)))
        [nearest, toBeat] = [name, score]
    })
    return nearest
  }
}

export const nearestOf = (names: ReadonlyArray<string>, typed: string): string | undefined =>
  nearestFinder(names)(typed)

/** The same for `artist-markup`, `artist_markup`, `artistMarkup` and `Artist Markup`. */
export const fieldKey: (name: string) => string = memoByText((name) =>
  name.length > 100 ? name : name.replace(/[\s_-]/g, "").toLowerCase(),
)

/** The name of an option, in the forms that are compared in the search for a misspelling. */
export interface NameForms {
  readonly folded: string
  readonly loose: string
  readonly withoutNumbers: string
}

export const formsOf = (name: string): NameForms => {
  const folded = fold(name)
  const loose = looseOptionKey(folded)
  return { folded, loose, withoutNumbers: withoutNumbers(loose) }
}

/** `ink1` and `ink2` are two things, and neither is a misspelling of the other. */
const differInNumbers = (typed: NameForms, meant: NameForms): boolean =>
  typed.withoutNumbers === meant.withoutNumbers && typed.loose !== meant.loose

/** `longer` has as many characters, or one more. */
const isOneEditApart = (longer: string, shorter: string): boolean => {
  const added = longer.length - shorter.length
  let start = 0
  while (start < shorter.length && longer.charCodeAt(start) === shorter.charCodeAt(start)) start++
  let end = shorter.length
  while (end > start && longer.charCodeAt(end + added - 1) === shorter.charCodeAt(end - 1)) end--
  // What differs lies between these two.
  const differing = end + added - start
  if (differing !== 2 || added > 0) return differing <= 1
  return longer[start] === shorter[start + 1] && longer[start + 1] === shorter[start]
}

/** Whether they differ by at most a character that is added, dropped or changed, or by two neighbours that are swapped. */
export const isOneSlipFrom = (typed: NameForms, meant: NameForms): boolean => {
  const gap = typed.loose.length - meant.loose.length
  if (Math.abs(gap) > 1 || differInNumbers(typed, meant)) return false
  return gap > 0 ? isOneEditApart(typed.loose, meant.loose) : isOneEditApart(meant.loose, typed.loose)
}

/** How far apart they are, if "did you mean" could offer one for the other. */
export const distanceIfNear = (typed: NameForms, meant: NameForms): number | undefined => {
  const toBeat = firstToBeat(meant.folded)
  const lengthGap = Math.abs(typed.folded.length - meant.folded.length)
  if (lengthGap >= toBeat || meant.folded.length > longestMisspelled || differInNumbers(typed, meant))
    return undefined
  const score = scoreOf(typed.folded, meant.folded, lengthGap)
  return score < toBeat ? score : undefined
}
