import { pointer } from "../domain/Place.js"
import { isOpening } from "./Tokens.js"
import { forEachMember, type Span } from "./Visit.js"

/** The span is that of its value. */
export interface RepeatedKey extends Span {
  readonly key: string
  readonly path: string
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
  const valueAt = ({ start, end }: Span): string =>
    text.slice(start, end).replace(/"(?:[^"\\]|\\.)*"|\s+/g, (part) => part.trim())
  const search = (parent: Span, path: ReadonlyArray<string | number>): void => {
    const spans = new Map<string | number, Span>()
    forEachMember(text, parent, (key, span) => {
      const earlier = spans.get(key)
      if (earlier !== undefined) {
        const isSame = valueAt(earlier) === valueAt(span)
        const kept = isSame ? found.same : found.other
        if (kept.length < mostKept)
          kept.push({ key: String(key), path: pointer([...path, key]), ...span, isSame })
      }
      if (typeof key === "string") spans.set(key, span)
      if (isOpening(text.charCodeAt(span.start))) search(span, [...path, key])
      return true
    })
  }
  search({ start: 0, end: text.length }, [])
  return [...found.other, ...found.same]
}
