import type * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import type { Note } from "../domain/Notes.js"
import type { Finding, Place, Position } from "../domain/Place.js"
import type { Readings } from "../domain/Reading.js"
import type { Rejected } from "../domain/Rejected.js"

/** The position of each path's value, or of its nearest parent where it is absent. */
export type PositionsOf = (paths: ReadonlyArray<string>) => ReadonlyMap<string, Position>

/** Copies a finding with what the owner of its list can do about it. */
export type Advisor = <F extends Finding>(finding: F) => F

/** Where a price stands in a spreadsheet. */
export interface SourceCell {
  readonly cell: string
  readonly sheet?: string
}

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
  /** For a spreadsheet: the cell of that row's price. */
  readonly cellOf?: (index: number) => SourceCell | undefined
  /** @internal The currency that its prices show, if they show one. */
  readonly currency?: { readonly text: string; readonly place: Place } | undefined
  /** @internal Of several lists that are joined: each of them. `value` has the rows of all, in order. */
  readonly parts?: ReadonlyArray<Source<ReadonlyArray<unknown>>>
  /** @internal Of a table of a price book: its path, and the last step of placing a finding in it. */
  readonly table?: { readonly path: string; readonly place: <F extends Place>(finding: F) => F }
  /** @internal The product types that `--keep-fractions` has priced per 1,000. */
  readonly withFractions?: ReadonlySet<string>
  /** @internal Gives a finding in the list the remedy that suits its format. */
  readonly advise?: Advisor
  /** @internal What the list's owner can do about a cart's errors. Only the command asks, since those may reach a shopper. */
  readonly adviseOnCart?: Advisor
}

/** All that a reader found in a file. There are notes on how it was read also where its cells have errors. */
export interface Parsed<E extends Finding> {
  readonly source: Either.Either<Source, Rejected<E>>
  readonly notes: ReadonlyArray<Note>
  /** Of a sheet that was given `decimals`: how far it would have moved the point by itself. */
  readonly ownDecimals?: number | "Unsettled" | undefined
  /** Of a sheet or a price book. Only `check` asks for it. */
  readonly account?: () => Readings
}

/** A file on its way to being parsed, in any format and from anywhere. */
export type Parsing<E extends Finding, R = never> = Effect.Effect<Parsed<E>, Rejected<E>, R>
