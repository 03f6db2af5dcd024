import type { Position, RowDifference, TwoRows } from "../domain/Place.js"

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
