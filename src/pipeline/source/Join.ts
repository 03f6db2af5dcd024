// Several price lists as one. A finding about the joined list is handed back to the list that it is in.

import { copyWith } from "../../domain/CopyWith.js"
import type { Finding, Place, TwoRows } from "../../domain/Place.js"
import type { Source } from "../../text/Source.js"

type Part = Source<ReadonlyArray<unknown>>

export const joined = <A>(parts: ReadonlyArray<Source<ReadonlyArray<A>>>): Source<ReadonlyArray<A>> => {
  const [first, second] = parts
  if (first !== undefined && second === undefined) return first
  // A sheet's advice is about its own rows, so it has none for two rows in two files.
  const advise = <F extends Finding>(finding: F): F =>
    ("earlierFile" in finding ? undefined : parts.find(({ name }) => name === finding.file))?.advise?.(
      finding,
    ) ?? finding
  return { name: first?.name ?? "", text: "", value: parts.flatMap(({ value }) => value), parts, advise }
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
  const own = rowIn(parts, Number(row))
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
    copyWith(finding, { path, rows, earlierFile: earlier.part.name, ...(hasSheet && { sheetRows }) }),
  ]
}
