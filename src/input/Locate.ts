// Finds the values that JSON Pointers name, in a text that is known to be valid.
import { type Place, type Position, segmentsOf, type TwoRows } from "../domain/Place.js"
import { fieldKey } from "./Fields.js"
import { positionFinder } from "./Positions.js"
import { Char, endOfString, endOfValue, isClosing, isOpening, startOfToken } from "./Tokens.js"

/** A path that is looked for, with the longer ones that start with it. */
interface Target {
  start: number | undefined
  readonly children: Map<string, Target>
}

const newTarget = (): Target => ({ start: undefined, children: new Map() })

// Paths name fields in their canonical spelling, whatever the file's, and options as the file does.
const keyUnder = (parent: string, name: string): string => (parent === "options" ? name : fieldKey(name))

const search = (text: string, start: number, target: Target, key: string): void => {
  target.start = start
  if (!isOpening(text.charCodeAt(start))) return
  const isList = text.charCodeAt(start) === Char.openList
  let unseen = target.children.size
  let at = startOfToken(text, start + 1)
  // An object is read to its end, because the last of two equal keys counts.
  for (let index = 0; unseen > 0 && !isClosing(text.charCodeAt(at)); index++) {
    let childKey = String(index)
    if (!isList) {
      const nameEnd = endOfString(text, at)
      childKey = keyUnder(key, JSON.parse(text.slice(at, nameEnd)))
      at = startOfToken(text, startOfToken(text, nameEnd) + 1)
    }
    const child = target.children.get(childKey)
    if (child !== undefined) {
      search(text, at, child, childKey)
      if (isList) unseen--
    }
    at = startOfToken(text, endOfValue(text, at))
    if (text.charCodeAt(at) === Char.comma) at = startOfToken(text, at + 1)
  }
}

/** The position of each path's value, or of its nearest parent where it is absent. */
const positionsOf = (text: string, paths: ReadonlyArray<string>): Map<string, Position> => {
  const root = newTarget()
  const trails = paths.map((path) => {
    const trail: Array<Target> = []
    let [target, key] = [root, ""]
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
  const positionAt = positionFinder(text)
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

/**
 * Adds the file and positions to findings that have no file yet. It writes into them rather than copy
 * them: they are fresh from a stage, and a copy of an error would lose its class and stack.
 */
export const addPlaces = (file: string, text: string, findings: ReadonlyArray<Place | TwoRows>): void => {
  const unplaced = findings.filter((finding) => finding.file === undefined)
  const earlierPath = (finding: Place | TwoRows) => ("rows" in finding ? `/${finding.rows[0]}` : undefined)
  const paths = unplaced
    .flatMap((finding) => [finding.path, earlierPath(finding)])
    .filter((path) => path !== undefined)
  const positions: ReadonlyMap<string | undefined, Position> = positionsOf(text, paths)
  for (const finding of unplaced) {
    const position = positions.get(finding.path)
    const earlierPosition = positions.get(earlierPath(finding))
    Object.assign(finding, { file }, position && { position }, earlierPosition && { earlierPosition })
  }
}
