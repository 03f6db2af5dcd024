// A table as a part of its book's list. Its findings name the table.

import * as Arr from "effect/Array"
import * as Either from "effect/Either"
import type { Grouped } from "../../book/Groups.js"
import { group, termKeys } from "../../book/Keys.js"
import type { TableKeys } from "../../book/Tables.js"
import { productTypeOf } from "../../decode/Items.js"
import { copyWith } from "../../domain/CopyWith.js"
import { InvalidOption } from "../../domain/Errors.js"
import type { NameOptions } from "../../domain/Names.js"
import type { Note } from "../../domain/Notes.js"
import { type Place, segmentsOf } from "../../domain/Place.js"
import type { TableReading } from "../../domain/Reading.js"
import type { Rejected } from "../../domain/Rejected.js"
import { mapErrors } from "../../domain/Rejected.js"
import { positionsInJson } from "../../json/Locate.js"
import { extentOf, readingOf } from "../../sheets/account/Reading.js"
import { finalOutcomeOf, parsedOf } from "../../sheets/read/Parse.js"
import type { ReadTable } from "../../sheets/read/Table.js"
import { readTogether } from "../../sheets/read/Together.js"
import type { Work } from "../../support/Work.js"
import type { Advisor, Source } from "../../text/Source.js"
import type { BookError, TableOfFile } from "./Files.js"

/** A finding about a field that the book gives every row is in the book, and not in the sheet. */
const placerIn =
  (book: Source, table: TableKeys) =>
  <F extends Place>(finding: F): F => {
    const [, field] = segmentsOf(finding.path ?? "")
    const stated = termKeys.filter(({ name }) => name === field).map((key) => table.get(key))[0]
    const position = stated && positionsInJson(book.text, [stated.path]).get(stated.path)
    if (stated === undefined || position === undefined) return copyWith(finding, { table: table.path })
    return copyWith(finding, {
      table: table.path,
      file: book.name,
      path: stated.path,
      position,
      cell: undefined,
      sheet: undefined,
    })
  }

export interface Part extends Grouped {
  readonly keys: TableKeys
  readonly file: string
  readonly source: Either.Either<Source, Rejected<BookError>>
  readonly notes: ReadonlyArray<Note>
  /** Only of a table in a sheet. */
  readonly reading?: () => TableReading
}

const partOf = (book: Source, { keys, file }: TableOfFile, source: Part["source"]): Part => ({
  keys,
  file,
  group: keys.get(group),
  rows: Either.match(source, {
    onLeft: () => [],
    onRight: ({ value }) => (Array.isArray(value) ? value : []),
  }),
  source: Either.mapBoth(source, {
    onLeft: (rejected) => mapErrors(rejected, (error) => copyWith(error, { table: keys.path })),
    onRight: (list) => ({ ...list, table: { path: keys.path, place: placerIn(book, keys) } }),
  }),
  notes: [],
})

const isOfSheet = (read: ReadTable | Source): read is ReadTable => "outcome" in read

/** The tables of sheets are first read together. */
export function* partsOf(
  book: Source,
  tables: ReadonlyArray<TableOfFile>,
  options: NameOptions,
): Work<Array<Part>> {
  const alone = Arr.getRights(tables.map(({ read }) => read)).filter(isOfSheet)
  const together = new Map(Arr.zip(alone, yield* readTogether(alone, options)))
  return tables.map((table) => {
    const { read, keys, file } = table
    if (Either.isLeft(read)) return partOf(book, table, Either.left(read.left))
    if (!isOfSheet(read.right)) return partOf(book, table, Either.right(read.right))
    const own = together.get(read.right) ?? read.right
    const { source, notes } = parsedOf(own)
    const place = { table: keys.path, file }
    return {
      ...partOf(book, table, source),
      ...(own.list.rows.length < read.right.list.rows.length && { repeated: read.right.list.rows }),
      notes: notes.map((note) => ({ ...note, ...place })),
      reading: () => ({ ...place, ...readingOf(finalOutcomeOf(own)), ...extentOf(own.outcome) }),
    }
  })
}

/** An error of a cart gets the advice of the first table that has its product. */
export const cartAdvisorOf = (lists: ReadonlyArray<Source<ReadonlyArray<unknown>>>): Advisor => {
  const advisors = new Map<string | undefined, { readonly table: string; readonly advise: Advisor }>()
  for (const { value, table, adviseOnCart } of lists.toReversed()) {
    const advisor = table && adviseOnCart && { table: table.path, advise: adviseOnCart }
    if (advisor) for (const row of value) advisors.set(productTypeOf(row), advisor)
  }
  return advisorAmong(advisors)
}

// Not inside `cartAdvisorOf`, where it would keep every table's cells for as long as carts are streamed.
const advisorAmong =
  (
    advisors: ReadonlyMap<string | undefined, { readonly table: string; readonly advise: Advisor }>,
  ): Advisor =>
  (error) => {
    const advisor = error instanceof InvalidOption ? advisors.get(error.productType) : undefined
    const advised = advisor?.advise(error) ?? error
    return advisor && advised !== error ? copyWith(advised, { table: advisor.table }) : error
  }
