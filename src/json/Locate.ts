// Finds the values that JSON Pointers name, in a text that is known to be valid.

import { fieldKey } from "../domain/Names.js"
import { type Position, segmentsOf } from "../domain/Place.js"
import { positionFinder } from "../text/Positions.js"
import { startOfToken } from "./Tokens.js"
import { forEachMember, type Span } from "./Visit.js"

/** A path that is looked for, with the longer ones that start with it. */
interface Target {
  span: Span | undefined
  readonly children: Map<string, Target>
}

const newTarget = (): Target => ({ span: undefined, children: new Map() })

// Paths name fields in their canonical spelling, whatever the file's, and options as the file does.
const keyUnder = (parent: string, name: string): string => (parent === "options" ? name : fieldKey(name))

/** Options may be a list of `{ name, value }`, and paths name them all the same. */
const searchPair = (text: string, pair: Span, options: Target): true => {
  const spans = new Map<string, Span>()
  forEachMember(text, pair, (field, span) => Boolean(spans.set(fieldKey(String(field)), span)))
  const { start, end } = spans.get("name") ?? pair
  const option = text[start] === '"' ? options.children.get(JSON.parse(text.slice(start, end))) : undefined
  if (option !== undefined) option.span = spans.get("value")
  return true
}

const search = (text: string, span: Span, target: Target, key: string): void => {
  target.span = span
  let unseen = target.children.size
  if (unseen === 0) return
  forEachMember(text, span, (member, inner) => {
    if (key === "options" && typeof member === "number") return searchPair(text, inner, target)
    const childKey = typeof member === "number" ? String(member) : keyUnder(key, member)
    const child = target.children.get(childKey)
    if (child !== undefined) search(text, inner, child, childKey)
    // An object is read to its end, because the last of two equal keys counts.
    return child === undefined || typeof member === "string" || --unseen > 0
  })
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
  const whole = { start: startOfToken(text, 0), end: text.trimEnd().length }
  search(text, whole, root, "")
  // The last start is the deepest, and passes over what was found under an overridden key.
  const deeper = (outer: Span, { span }: Target): Span => (span && span.start > outer.start ? span : outer)
  const positionAt = positionFinder(text)
  return new Map(
    trails
      .map(({ path, trail }) => ({ path, ...trail.reduce(deeper, whole) }))
      .sort((a, b) => a.start - b.start)
      .map(({ path, start, end }) => [path, positionAt(start, end)]),
  )
}
