// A table as a part of its book's list. Its findings name the table, and its advice is in keys.

import * as Either from "effect/Either"
import { inTable } from "../../book/Advice.js"
import { termKeys } from "../../book/Keys.js"
import type { TableKeys } from "../../book/Tables.js"
import { productTypeOf } from "../../decode/Items.js"
import { copyWith } from "../../domain/CopyWith.js"
import { InvalidOption } from "../../domain/Errors.js"
import { type Finding, type Place, segmentsOf } from "../../domain/Place.js"
import { mapErrors } from "../../domain/Rejected.js"
import { positionsInJson } from "../../json/Locate.js"
import { memoByObject } from "../../support/Memo.js"
import type { CartAdvisor, Parsed, Source } from "../../text/Source.js"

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

export const asPart = <E extends Finding>(
  book: Source,
  table: TableKeys,
  { source, notes, account }: Parsed<E>,
): Parsed<E> => {
  const ofTable = <F extends Finding>(finding: F): F => inTable(finding, table.path)
  return {
    source: Either.mapBoth(source, {
      onLeft: (rejected) => mapErrors(rejected, ofTable),
      onRight: ({ advise, ...list }) => ({
        ...list,
        table: { path: table.path, place: placerIn(book, table) },
        ...(advise && { advise: (finding) => ofTable(advise(finding)) }),
      }),
    }),
    notes: notes.map(ofTable),
    ...(account && {
      account: () => {
        const { notes: found, ...readings } = account()
        return { ...readings, notes: found.map(ofTable) }
      },
    }),
  }
}

/** Each error of a cart gets the advice of the first table that has its product. */
export const cartAdvisorOf = (parts: ReadonlyArray<Source<ReadonlyArray<unknown>>>): CartAdvisor => {
  const advisors = new Map<string | undefined, { readonly path: string; readonly advise: CartAdvisor }>()
  for (const { value, table, adviseOnCart } of parts.toReversed()) {
    const advisor = table && adviseOnCart && { path: table.path, advise: adviseOnCart }
    if (advisor) for (const row of value) advisors.set(productTypeOf(row), advisor)
  }
  return (rejected) => {
    const advisedBy = memoByObject(({ advise }: { readonly advise: CartAdvisor }) => advise(rejected).errors)
    return mapErrors(rejected, (error) => {
      const advisor = error instanceof InvalidOption ? advisors.get(error.productType) : undefined
      const advised = advisor && advisedBy(advisor)[rejected.errors.indexOf(error)]
      return advisor && advised && advised !== error ? inTable(advised, advisor.path) : error
    })
  }
}
