import { pointer } from "../domain/Place.js"
import { endOfValue, forEachMember, isOpening, startOfToken } from "./Tokens.js"

export interface RepeatedKey {
  readonly key: string
  readonly path: string
  /** The offset of its value. */
  readonly start: number
  /** It had the same value before, so it does not matter which counts. */
  readonly isSame: boolean
}

const keyCount = (value: unknown): number => {
  if (typeof value !== "object" || value === null) return 0
  let count = 0
  if (Array.isArray(value)) for (const item of value) count += keyCount(item)
  else for (const key in value) count += 1 + keyCount(Reflect.get(value, key))
  return count
}

/** The first few are enough to mend a file, and one may have millions. */
const mostKept = 1000

/** Each key that its object has given before. `keys` is how many the text has. */
export const repeatedKeysIn = (text: string, keys: number, value: unknown): Array<RepeatedKey> => {
  // Counting is several times quicker than looking, and most files repeat nothing.
  if (keys === keyCount(value)) return []
  const found = { same: [] as RepeatedKey[], other: [] as RepeatedKey[] }
  const valueAt = (start: number): string =>
    text.slice(start, endOfValue(text, start)).replace(/"(?:[^"\\]|\\.)*"|\s+/g, (part) => part.trim())
  const search = (start: number, path: ReadonlyArray<string | number>): void => {
    const starts = new Map<string | number, number>()
    forEachMember(text, start, (key, at) => {
      const earlier = starts.get(key)
      if (earlier !== undefined) {
        const isSame = valueAt(earlier) === valueAt(at)
        const kept = isSame ? found.same : found.other
        if (kept.length < mostKept)
          kept.push({ key: String(key), path: pointer([...path, key]), start: at, isSame })
      }
      if (typeof key === "string") starts.set(key, at)
      if (isOpening(text.charCodeAt(at))) search(at, [...path, key])
      return true
    })
  }
  search(startOfToken(text, 0), [])
  return [...found.other, ...found.same]
}
