import type * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import type { Note } from "../domain/Notes.js"
import type { Finding, Position, RowDifference, TwoRows } from "../domain/Place.js"
import type { SheetReading } from "../domain/Reading.js"
import type { Rejected } from "../domain/Rejected.js"

/** The position of each path's value, or of its nearest parent where it is absent. */
export type PositionsOf = (paths: ReadonlyArray<string>) => ReadonlyMap<string, Position>

/** A parsed file or request body that can say where its parts are, so that errors can point into it. */
export interface Source<A = unknown> {
  /** What errors give as their `file`. */
  readonly name: string
  readonly text: string
  readonly value: A
  /** For a format other than JSON. Without it, paths are looked for in `text`. */
  readonly positionsOf?: PositionsOf
  /** For a spreadsheet: the number that it gives the row at this index of `value`. */
  readonly rowNumberOf?: (index: number) => number | undefined
  /** @internal */
  readonly differenceOf?: (rows: TwoRows["rows"]) => RowDifference | undefined
}

/** All that a reader found in a file. There are notes on how it was read also where its cells have errors. */
export interface Parsed<E extends Finding> {
  readonly source: Either.Either<Source, Rejected<E>>
  readonly notes: ReadonlyArray<Note>
  /** Of a sheet. Only `check` asks for it. */
  readonly account?: () => { readonly reading: SheetReading; readonly notes: ReadonlyArray<Note> }
}

/** A file on its way to being parsed, in any format and from anywhere. */
export type Parsing<E extends Finding, R = never> = Effect.Effect<Parsed<E>, Rejected<E>, R>
