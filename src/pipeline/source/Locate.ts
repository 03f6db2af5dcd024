import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { copyWith } from "../../domain/CopyWith.js"
import { type Finding, type Place, type Position, placeAt, type TwoRows } from "../../domain/Place.js"
import { isRejected, mapErrors, type Rejected } from "../../domain/Rejected.js"
import { positionsInJson } from "../../json/Locate.js"
import { groupedBy } from "../../support/Objects.js"
import type { Source } from "../../text/Source.js"
import { inItsPart } from "./Join.js"

const earlierPathOf = (finding: Place | TwoRows): string | undefined =>
  "rows" in finding && finding.earlierFile === undefined ? `/${finding.rows[0]}` : undefined

/**
 * Finds the places of these findings in one pass, and gives the way to copy each with its place.
 * One that has a file already is about another source, and stays as it is.
 */
export const placer = (
  source: Source,
  findings: ReadonlyArray<Place>,
): (<F extends Place>(finding: F) => F) => {
  if (source.parts !== undefined) return placerOfParts(source.parts, findings)
  const paths = findings
    .flatMap((finding) => (finding.file === undefined ? [finding.path, earlierPathOf(finding)] : []))
    .filter((path) => path !== undefined)
  const positions: ReadonlyMap<string | undefined, Position> =
    source.positionsOf?.(paths) ?? positionsInJson(source.text, paths)
  return (finding) => {
    if (finding.file !== undefined) return finding
    const position = positions.get(finding.path)
    const earlierPosition = positions.get(earlierPathOf(finding))
    const placed = copyWith(finding, {
      file: source.name,
      ...placeAt(position),
      ...(earlierPosition && { earlierPosition }),
      ...(earlierPosition?.inSheet && position && { sheetRows: [earlierPosition.line, position.line] }),
    })
    return source.table?.place(placed) ?? placed
  }
}

const placerOfParts = (
  parts: NonNullable<Source["parts"]>,
  findings: ReadonlyArray<Place>,
): (<F extends Place>(finding: F) => F) => {
  const byPart = groupedBy(
    findings.map((finding) => inItsPart(parts, finding)),
    ([part]) => part,
  )
  const placers = new Map(
    Array.from(byPart, ([part, own]) => [
      part,
      part &&
        placer(
          part,
          own.map(([, finding]) => finding),
        ),
    ]),
  )
  return (finding) => {
    const [part, local] = inItsPart(parts, finding)
    return placers.get(part)?.(local) ?? finding
  }
}

const located = <E extends Finding | Rejected<Finding>>(source: Source, failure: E): E => {
  const place = placer(source, isRejected(failure) ? failure.errors : [failure])
  const locateOne = <F extends Finding>(error: F): F =>
    error.file === undefined && source.advise ? source.advise(place(error)) : place(error)
  // The casts hold because each branch keeps its kind of failure, which TypeScript cannot tell of a generic type.
  return isRejected(failure) ? (mapErrors(failure, locateOne) as E) : locateOne(failure as E & Finding)
}

/** Gives the errors of a program about this source their file, line, column and excerpt, in new errors. */
export const locate =
  (source: Source) =>
  <A, E extends Finding | Rejected<Finding>, R>(program: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
    Effect.mapErrorCause(
      program,
      Cause.map((failure) => located(source, failure)),
    )

/** Runs a stage on a source's value, and locates its errors there. */
export const within = <A, B, E extends Finding | Rejected<Finding>, R>(
  source: Source<A>,
  stage: (value: A) => Effect.Effect<B, E, R>,
): Effect.Effect<B, E, R> => locate(source)(stage(source.value))
