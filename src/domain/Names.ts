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

const needsNoTidying = (key: string): boolean => key.length > longestFolded || /^[!-~]*$/.test(key)

/** The same for keys that differ only as pasted text does: in invisible characters, full-width letters, curly quotes and runs of space. */
export const tidyKey = (key: string): string =>
  needsNoTidying(key)
    ? key
    : key
        .replace(/\p{Cf}/gu, "")
        .replace(/[‘’‚‛′“”„‟″！-～]/g, straightened)
        .replace(/\s+/g, " ")

/** `tidyKey` without spaces. One between digits stays, since 1 1/2 is not 11/2. */
export const looseKey = (key: string): string =>
  needsNoTidying(key) ? key : tidyKey(key).replace(/(?<!\d) | (?!\d)/g, "")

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

const swapped = (name: string, at: number): string =>
  name.slice(0, at) + name.charAt(at + 1) + name.charAt(at) + name.slice(at + 2)

/** Whether two names differ by a character that is added, dropped or changed, or by two neighbours that are swapped. */
export const isOneSlipFrom = (typed: string, meant: string): boolean => {
  const [own, other] = [fieldKey(typed), fieldKey(meant)]
  if (Math.abs(own.length - other.length) > 1 || own === other) return false
  return distance(own, other) === 1 || [...own].some((_, at) => swapped(own, at) === other)
}
