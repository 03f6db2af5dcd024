/** A spot in a file. Both count from 1; a column counts UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number
  readonly column: number
  /** The text there and on the same line around it, each part clipped. It is not escaped. */
  readonly excerpt: { readonly before: string; readonly value: string; readonly after: string }
}

/** Where an error or a warning is. A stage gives the path; `Source.locate` adds the rest. */
export interface Place {
  /** A JSON Pointer into the cart or price list. */
  readonly path?: string
  readonly file?: string
  readonly position?: Position
}

/** The place of something that two rows cause: `path` and `position` are the later row's. */
export interface TwoRows extends Place {
  readonly path: string
  /** Indexes in the price list, the earlier first. */
  readonly rows: readonly [number, number]
  readonly earlierPosition?: Position
}

export const pointer = (segments: ReadonlyArray<PropertyKey>): string =>
  segments.map((segment) => `/${String(segment).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("")

/** A path into a line: from the cart's root where the line has an index, or else from its own. */
export const linePointer = (index: number | undefined, ...segments: ReadonlyArray<string>): string =>
  pointer(index === undefined ? segments : [index, ...segments])

export const segmentsOf = (path: string): Array<string> =>
  path
    .split("/")
    .slice(1)
    .map((segment) => segment.replaceAll("~1", "/").replaceAll("~0", "~"))
