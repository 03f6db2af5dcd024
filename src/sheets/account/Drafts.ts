import { draftRows, type Note } from "../../domain/Notes.js"
import { placeAt, pointer } from "../../domain/Place.js"
import { groupedBy } from "../../support/Objects.js"
import { textOf } from "../cells/Grid.js"
import { positionIn, type Table } from "../layouts/Header.js"
import type { Entry } from "../layouts/Layout.js"

/** One for each column that says that priced rows are not on sale. */
export const draftNotes = (table: Table, entries: ReadonlyArray<Entry>, file: string): Array<Note> => {
  const marks = entries.flatMap(({ draftMarks = [] }, index) =>
    draftMarks.map((mark) => ({ ...mark, index })),
  )
  return [...groupedBy(marks, ({ column }) => column)].flatMap(([column, [first, ...others]]) => {
    if (first === undefined) return []
    const field = textOf(table.grid.rows[table.headerRow]?.[column])
    const place = placeAt(positionIn(table, first.row, column))
    return draftRows({ path: pointer([first.index, field]), field, count: others.length + 1, file, ...place })
  })
}
