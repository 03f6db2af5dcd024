// Finds the values that JSON Pointers name, in a text that is known to be valid.

import { fieldKey } from "../domain/Names.js"
import { type Position, segmentsOf } from "../domain/Place.js"
import { excerptLength, positionFinder } from "../text/Positions.js"
import { Char, endOfString, endOfValue, forEachMember, startOfToken } from "./Tokens.js"

/** A path that is looked for, with the longer ones that start with it. */
interface Target {
  start: number | undefined
  readonly children: Map<string, Target>
}

const newTarget = (): Target => ({ start: undefined, children: new Map() })

// Paths name fields in their canonical spelling, whatever the file's, and options as the file does.
const keyUnder = (parent: string, name: string): string => (parent === "options" ? name : fieldKey(name))

/** Options may be a list of `{ name, value }`, and paths name them all the same. */
const searchPair = (text: string, start: number, options: Target): true => {
  const starts = new Map<string, number>()
  forEachMember(text, start, (field, at) => Boolean(starts.set(fieldKey(String(field)), at)))
  const name = starts.get("name") ?? start
  const option =
    text.charCodeAt(name) === Char.quote
      ? options.children.get(JSON.parse(text.slice(name, endOfString(text, name))))
      : undefined
  if (option !== undefined) option.start = starts.get("value")
  return true
}

const search = (text: string, start: number, target: Target, key: string): void => {
  target.start = start
  let unseen = target.children.size
  if (unseen === 0) return
  forEachMember(text, start, (member, at) => {
    if (key === "options" && typeof member === "number") return searchPair(text, at, target)
    const childKey = typeof member === "number" ? String(member) : keyUnder(key, member)
    const child = target.children.get(childKey)
    if (child !== undefined) search(text, at, child, childKey)
    // An object is read to its end, because the last of two equal keys counts.
    return child === undefined || typeof member === "string" || --unseen > 0
  })
}

/** `positionFinder` for the value that starts at an offset. */
export const valueFinder = (text: string): ((start: number) => Position) => {
  const positionAt = positionFinder(text)
  return (start) => positionAt(start, start + endOfValue(text.slice(start, start + excerptLength + 1), 0))
}

/** The position of each path's value, or of its nearest parent where it is absent. */
export const positionsInJson = (text: string, paths: ReadonlyArray<string>): Map<string, Position> => {
  const root = newTarget()
  const trails = paths.map((path) => {
    const trail: Array<Target> = []
    let target = root
    let key = ""
    for (const segment of segmentsOf(path)) {
      key = keyUnder(key, segment)
      const child = target.children.get(key) ?? newTarget()
      target.children.set(key, child)
      trail.push(child)
      target = child
    }
    return { path, trail }
  })
  const rootStart = startOfToken(text, 0)
  search(text, rootStart, root, "")
  const positionAt = valueFinder(text)
  return new Map(
    trails
      // The greatest start is the deepest, and passes over what was found under an overridden key.
      .map(({ path, trail }) => ({
        path,
        start: Math.max(rootStart, ...trail.map(({ start }) => start ?? 0)),
      }))
      .sort((a, b) => a.start - b.start)
      .map(({ path, start }) => [path, positionAt(start)]),
  )
}
