// Several price lists as one. A finding about the joined list is handed back to the list that it is in.

import { readRow, withChanges } from "../../decode/Items.js"
import { copyWith } from "../../domain/CopyWith.js"
import { type KeyOf, makeKeyOf, type NameOptions } from "../../domain/Names.js"
import type { Finding, Place, TwoRows } from "../../domain/Place.js"
import { concatenated } from "../../support/Objects.js"
import type { Source } from "../../text/Source.js"

type Part = Source<ReadonlyArray<unknown>>

const thousand = 1000

/** A product that `--keep-fractions` has priced per 1,000 in one list is priced so in all, since its rows have to agree. */
const rowsOf = <A>(parts: ReadonlyArray<Source<ReadonlyArray<A>>>, keyOf: KeyOf): Array<A> => {
  const rows = concatenated(parts.map(({ value }) => value))
  const withFractions = new Set(parts.flatMap((part) => Array.from(part.withFractions ?? [], keyOf)))
  if (withFractions.size === 0) return rows
  return rows.map((given) => {
    const row = readRow(given)
    const factor = thousand / (row?.pricedPer ?? 1)
    const isToScale =
      row && withFractions.has(keyOf(row.productType)) && Number.isInteger(factor) && factor > 1
    return isToScale ? withChanges(given, { basePrice: factor * row.basePrice, pricedPer: thousand }) : given
  })
}

export const joined = <A>(
  parts: ReadonlyArray<Source<ReadonlyArray<A>>>,
  options: NameOptions,
): Source<ReadonlyArray<A>> => {
  const innermost = parts.flatMap((part) => part.parts ?? part)
  const partWith = ({ file, table }: Finding) =>
    innermost.find((part) => part.name === file && part.table?.path === table)
  return {
    name: parts[0]?.name ?? "",
    text: "",
    value: rowsOf(parts, makeKeyOf(options)),
    parts,
    withFractions: new Set(parts.flatMap((part) => [...(part.withFractions ?? [])])),
    rowNumberOf: (index) => {
      const own = rowIn(parts, index)
      return own && numberOf(own)
    },
    cellOf: (index) => {
      const own = rowIn(parts, index)
      return own?.part.cellOf?.(own.index)
    },
    // A sheet's advice is about its own rows, so it has none for two rows in two lists.
    advise: (finding) =>
      ("earlierFile" in finding ? undefined : partWith(finding))?.advise?.(finding) ?? finding,
  }
}

/** The part that has the joined list's row at this index, and the row's index in it. */
const rowIn = (
  parts: ReadonlyArray<Part>,
  joinedIndex: number,
): { readonly part: Part; readonly index: number } | undefined => {
  let index = joinedIndex
  for (const part of parts) {
    if (index < part.value.length) return { part, index }
    index -= part.value.length
  }
  return undefined
}

const numberOf = ({ part, index }: { readonly part: Part; readonly index: number }): number =>
  part.rowNumberOf?.(index) ?? index

/** The part that a finding is in, and the finding with its path and rows counted in that part. */
export const inItsPart = <F extends Place & Partial<TwoRows>>(
  parts: ReadonlyArray<Part>,
  finding: F,
): readonly [Part | undefined, F] => {
  const [, row, rest = ""] = /^\/(\d+)(.*)$/s.exec(finding.path ?? "") ?? []
  const own = finding.file === undefined ? rowIn(parts, Number(row)) : undefined
  if (own === undefined) return [parts[0], finding]
  const path = `/${own.index}${rest}`
  const earlier = finding.rows && rowIn(parts, finding.rows[0])
  if (earlier === undefined) return [own.part, copyWith(finding, { path })]
  const rows = [earlier.index, own.index] as const
  if (earlier.part === own.part) return [own.part, copyWith(finding, { path, rows })]
  const hasSheet = [earlier, own].some(({ part }) => part.rowNumberOf !== undefined)
  const sheetRows = [numberOf(earlier), numberOf(own)] as const
  return [
    own.part,
    copyWith(finding, {
      path,
      rows,
      earlierFile: earlier.part.name,
      ...(earlier.part.table && { earlierTable: earlier.part.table.path }),
      ...(hasSheet && { sheetRows }),
    }),
  ]
}
