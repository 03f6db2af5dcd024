// A product's terms are the fields that hold for all its rows. Each is described here, once. Its spellings, its column
// in a sheet and the test that a product's rows agree on it follow from that.

import { counted, listed, quoted } from "../support/Text.js"
import type { BasePrice } from "./Model.js"

export type Terms = Pick<BasePrice, "pricedPer" | "addedTo" | "addedOnceTo">

/** The fields of a row that hold for its whole product, as a file spells them. */
export interface TermsJson {
  readonly "priced-per"?: number
  readonly "added-to"?: ReadonlyArray<string>
  readonly "added-once-to"?: ReadonlyArray<string>
}

export type TermValue = NonNullable<Terms[keyof Terms]>

/** What a term's value is. Code that reads or tests a value goes by this, and not by the term's name. */
export type TermForm = "Units" | "ProductTypes"

export interface Term {
  readonly name: keyof Terms
  readonly field: keyof TermsJson
  /** Of its column in a sheet. */
  readonly header: string
  readonly form: TermForm
  /** The value of a row that does not give it. */
  readonly fallback?: TermValue
  /** Completes "In this row, the product is …". */
  readonly describe: (row: Terms) => string
}

/** The product types that a charge is added to. It is `undefined` for a row that is no charge. */
export const targetsOf = ({ addedTo, addedOnceTo }: Terms): ReadonlyArray<string> | undefined =>
  addedTo ?? addedOnceTo

const describeTargets = (row: Terms): string => {
  const targets = targetsOf(row)
  if (targets === undefined) return "added to nothing"
  return `added ${row.addedOnceTo ? "once " : ""}to ${listed(targets, quoted)}`
}

export const terms: ReadonlyArray<Term> = [
  {
    name: "pricedPer",
    field: "priced-per",
    header: "Priced per",
    form: "Units",
    fallback: 1,
    describe: ({ pricedPer = 1 }) => `priced per ${counted(pricedPer, "unit")}`,
  },
  { name: "addedTo", field: "added-to", header: "Added to", form: "ProductTypes", describe: describeTargets },
  {
    name: "addedOnceTo",
    field: "added-once-to",
    header: "Added once to",
    form: "ProductTypes",
    describe: describeTargets,
  },
]

/** Those that the row gives. */
export const termsToJson = (row: Terms): TermsJson =>
  Object.fromEntries(
    terms.filter(({ name }) => row[name] !== undefined).map(({ name, field }) => [field, row[name]]),
  )

/** Those that the row gives, or `undefined` if it gives none, as most rows do. */
export const termsFromJson = (row: TermsJson): Terms | undefined => {
  let given: Partial<Record<string, TermValue>> | undefined
  for (const { name, field } of terms) {
    if (row[field] === undefined) continue
    given ??= {}
    given[name] = row[field]
  }
  return given
}
