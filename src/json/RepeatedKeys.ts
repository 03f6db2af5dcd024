import * as Either from "effect/Either"
import { pointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { type DuplicateKey, duplicateKey } from "../domain/Warnings.js"
import type { Source } from "../text/Source.js"
import { valueFinder } from "./Locate.js"
import { scan } from "./Scan.js"
import { forEachMember, isOpening, startOfToken } from "./Tokens.js"

const keyCount = (value: unknown): number => {
  if (typeof value !== "object" || value === null) return 0
  const children: ReadonlyArray<unknown> = Array.isArray(value) ? value : Object.values(value)
  return children.reduce(
    (count: number, child) => count + keyCount(child),
    children === value ? 0 : children.length,
  )
}

/** Reports each key that its object has given before. */
export const reportRepeatedKeys = ({ name, text, value }: Source, warnings: Reporter<DuplicateKey>): void => {
  // Counting is several times quicker than looking, and most files repeat nothing.
  if (Either.getOrUndefined(scan(text))?.keys === keyCount(value)) return
  const positionAt = valueFinder(text)
  const search = (start: number, path: ReadonlyArray<string | number>): void => {
    const seen = new Set<string>()
    forEachMember(text, start, (key, at) => {
      if (typeof key === "string") {
        if (seen.has(key))
          warnings.add(() =>
            duplicateKey(key, { file: name, path: pointer([...path, key]), position: positionAt(at) }),
          )
        seen.add(key)
      }
      if (isOpening(text.charCodeAt(at))) search(at, [...path, key])
      return true
    })
  }
  search(startOfToken(text, 0), [])
}
