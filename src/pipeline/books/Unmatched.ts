// A text of `read-as` that no cell has any more was renamed or has moved, and what it stood for would be read as it stands.

import * as Either from "effect/Either"
import { readAs } from "../../book/Keys.js"
import type { InvalidShape } from "../../domain/Errors.js"
import { doubt } from "../../domain/Errors.js"
import { pointer } from "../../domain/Place.js"
import type { Reporter } from "../../domain/Rejected.js"
import { asInSheet } from "../../sheets/cells/Grid.js"
import type { Located } from "../../sheets/views/Locate.js"
import { groupedBy } from "../../support/Objects.js"
import { quoted } from "../../support/Text.js"
import type { TableOfFile } from "./Files.js"

const textsMatchedIn = ({ view, table: { grid } }: Located): Set<string> => {
  const matched = new Set<string>()
  for (const cells of grid.allRows ?? grid.rows)
    cells?.forEach((cell) => {
      for (const text of view.textsMatching(asInSheet(cell))) matched.add(text)
    })
  return matched
}

/** A key that is handed down needs a cell in just one of its tables. The paths of the errors lead into the book. */
export const refuseUnmatched = (tables: ReadonlyArray<TableOfFile>, errors: Reporter<InvalidShape>): void => {
  for (const [stated, own] of groupedBy(tables, ({ keys }) => keys.get(readAs))) {
    const located = own.flatMap(({ read }) =>
      Either.isRight(read) && "located" in read.right ? read.right.located : [],
    )
    const sheet = located[0]?.sheet
    // A table that was not found may well have the text.
    if (stated === undefined || sheet === undefined || located.length < own.length) continue
    const matched = located.map(textsMatchedIn)
    for (const text of stated.value.keys())
      if (!matched.some((texts) => texts.has(text)))
        errors.add(() =>
          doubt(
            stated.path + pointer([text]),
            `The label ${quoted(text)} is missing from its table on ${sheet.name}. ${sheet.describeNearest(text)}`,
            'If it was renamed, change it in "read-as". If its row has moved, find that with "only".',
          ),
        )
  }
}
