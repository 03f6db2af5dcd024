import { quotedInFull } from "../support/Text.js"

/** A spot in a file. Both count from 1; a column counts UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number
  readonly column: number
  /** The text there and on the same line around it, each part clipped. It is not escaped. */
  readonly excerpt: { readonly before: string; readonly value: string; readonly after: string }
  /** Only in a spreadsheet, where `line` is the row's number and `column` the column's. */
  readonly inSheet?: SheetSpot
}

/** A spot in a spreadsheet, with what it takes to show its row. */
export interface SheetSpot {
  /** Such as `C7`. */
  readonly cell: string
  /** The sheet's name, in a workbook. */
  readonly sheet: string | undefined
  /** The cells of the row that bear on its price, and those that are meant. They are not escaped. */
  readonly row: ReadonlyArray<{ readonly header: string; readonly text: string; readonly isMeant: boolean }>
}

/** A column of a sheet whose header was not found, for its owner to choose from. It is not escaped. */
export interface SheetColumn {
  readonly letter: string
  readonly header: string
  /** The first few, as they are shown. */
  readonly values: ReadonlyArray<string>
}

/** Where an error or a warning is. A stage gives the path; `Source.locate` adds the rest. */
export interface Place {
  /** A JSON Pointer into the cart or price list. */
  readonly path?: string
  readonly file?: string
  readonly position?: Position
  /** In a spreadsheet: the cell, such as `C7`, and in a workbook the sheet's name. */
  readonly cell?: string
  readonly sheet?: string
  /** In a table of a price book: that table's path in the book, such as `/tables/1/tables/0`. */
  readonly table?: string
}

/** Another way to read a sheet. */
export interface Choice {
  /** Such as "if 38 stands for 38.00", or "to leave this row out". */
  readonly purpose: string
  /** Every flag that the sheet then needs, quoted for a shell. For a price book's table, it is keys to put there. */
  readonly paste: string
  /** No other column could be meant, so the finding has `paste` as its `flags` too. */
  readonly isUnrivalled?: boolean
}

/** A remedy for a sheet's owner, with its flags kept apart from its words. */
export interface Advice {
  /** What can be done without flags. It may be empty. */
  readonly text: string
  readonly choices: ReadonlyArray<Choice>
}

/** What errors, warnings and notes have in common. */
export interface Finding extends Place {
  readonly _tag: string
  /** What is wrong, what to do about it, and the two together. All are safe to print. */
  readonly problem: string
  readonly remedy: string
  readonly message: string
  /** In a finding about a sheet: `remedy` in its parts. The library's errors about carts have none. */
  readonly advice?: Advice
}

export type Wording = Pick<Finding, "problem" | "remedy" | "message">

export const wording = (problem: string, remedy: string): Wording => ({
  problem,
  remedy,
  message: `${problem} ${remedy}`,
})

export const placeAt = (position: Position | undefined): Place => {
  if (position?.inSheet === undefined) return position ? { position } : {}
  const { cell, sheet } = position.inSheet
  return { position, cell, ...(sheet !== undefined && { sheet }) }
}

/** The place of something that two rows cause: `path` and `position` are the later row's. */
export interface TwoRows extends Place, Pick<Finding, "advice"> {
  readonly path: string
  /** Indexes in the price list, the earlier first. */
  readonly rows: readonly [number, number]
  readonly earlierPosition?: Position
  /** Only where lists are joined, and the earlier row is in another of them than the later. */
  readonly earlierFile?: string
  /** Only where it is in another table of a price book: that table's path. */
  readonly earlierTable?: string
  /** In a spreadsheet: the numbers that it gives those rows. */
  readonly sheetRows?: readonly [number, number]
}

/** What tells two rows of a sheet apart, and is not read. */
export interface RowDifference {
  /** Their headers. */
  readonly unusedColumns: ReadonlyArray<string>
}

/** Where prices lie across, one row of a sheet gives several of the list. */
export const isWithinOneRow = ({ sheetRows, earlierFile }: Place & Partial<TwoRows>): boolean =>
  earlierFile === undefined && sheetRows !== undefined && sheetRows[0] === sheetRows[1]

const columnAt = (at: Position | undefined): string => `column ${at?.inSheet?.cell.replace(/\d+/, "")}`

/** How people find the two: `row 2` and `row 5`, or within one row `column B` and `column C`. */
export const rowNames = (place: TwoRows): readonly [string, string] => {
  const { rows, sheetRows, earlierPosition, earlierFile, earlierTable, position } = place
  const [earlier, later] = sheetRows ?? rows
  const inTable = earlierTable === undefined ? "" : ` (table ${earlierTable})`
  if (earlierFile !== undefined)
    return [`row ${earlier} of ${quotedInFull(earlierFile)}${inTable}`, `row ${later}`]
  return isWithinOneRow(place) && earlierPosition?.inSheet
    ? [columnAt(earlierPosition), columnAt(position)]
    : [`row ${earlier}`, `row ${later}`]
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
