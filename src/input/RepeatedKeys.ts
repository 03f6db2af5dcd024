import * as Either from "effect/Either"
import { type Position, pointer } from "../domain/Place.js"
import { positionFinder } from "./Positions.js"
import type { Source } from "./Source.js"
import { survey } from "./Survey.js"
import { startOfToken } from "./Tokens.js"
import { visitJson } from "./Visit.js"

export interface RepeatedKey {
  readonly key: string
  readonly path: string
  readonly position: Position
}

const keyCount = (value: unknown): number => {
  if (typeof value !== "object" || value === null) return 0
  const children: ReadonlyArray<unknown> = Array.isArray(value) ? value : Object.values(value)
  return children.reduce(
    (count: number, child) => count + keyCount(child),
    children === value ? 0 : children.length,
  )
}

/** Calls back for each key that its object has given before. Call `details` at once or never. */
export const forEachRepeatedKey = (
  { text, value }: Source,
  onRepeat: (details: () => RepeatedKey) => void,
): void => {
  // Counting is several times quicker than looking, and most files repeat nothing.
  if (Either.getOrUndefined(survey(text))?.keys === keyCount(value)) return
  const positionAt = positionFinder(text)
  const openObjects: Array<Set<string>> = []
  visitJson(text, {
    onObjectBegin: () => void openObjects.push(new Set()),
    onObjectEnd: () => void openObjects.pop(),
    onObjectProperty: (key, offset, length, _line, _column, pathOfObject) => {
      const seen = openObjects.at(-1)
      if (seen?.has(key)) {
        const start = startOfToken(text, startOfToken(text, offset + length) + 1)
        onRepeat(() => ({ key, path: pointer([...pathOfObject(), key]), position: positionAt(start) }))
      }
      seen?.add(key)
    },
  })
}
