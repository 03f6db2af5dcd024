// A product's terms are the fields that hold for all its rows. Each is described here, once. Its spellings, its column
// in a sheet and the test that a product's rows agree on it follow from that.

import { counted, listed, named, quoted } from "../support/Text.js"
import type { BasePrice } from "./Model.js"
import { fieldKey, isOneSlipFrom } from "./Names.js"

export type Terms = Pick<BasePrice, "pricedPer" | "addedTo" | "addedOnceTo" | "defaultOptions" | "countedPer">

/** The fields of a row that hold for its whole product, as a file spells them. */
export interface TermsJson {
  readonly "priced-per"?: number
  readonly "added-to"?: ReadonlyArray<string>
  readonly "added-once-to"?: ReadonlyArray<string>
  readonly "default-options"?: Readonly<Record<string, string>>
  readonly "counted-per"?: ReadonlyArray<string>
}

export type TermValue = NonNullable<Terms[keyof Terms]>

/** What a term's value is. Code that reads or tests a value goes by this, and not by the term's name. */
export type TermForm = "Units" | "ProductTypes" | "OptionNames" | "OptionValues"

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

const describeDefaults = ({ defaultOptions }: Terms): string => {
  const pairs = listed(
    Object.entries(defaultOptions ?? {}),
    ([name, value]) => `${named(name)}=${named(value)}`,
  )
  return pairs === "" ? "without default options" : `with the default options ${pairs}`
}

const ofAnyProduct: ReadonlyArray<Term> = [
  {
    name: "pricedPer",
    field: "priced-per",
    header: "Priced per",
    form: "Units",
    fallback: 1,
    describe: ({ pricedPer = 1 }) => `priced per ${counted(pricedPer, "unit")}`,
  },
]

/** On a row that is no charge, the last two are ignored, as any unknown field is. */
export const chargeTerms: ReadonlyArray<Term> = [
  { name: "addedTo", field: "added-to", header: "Added to", form: "ProductTypes", describe: describeTargets },
  {
    name: "addedOnceTo",
    field: "added-once-to",
    header: "Added once to",
    form: "ProductTypes",
    describe: describeTargets,
  },
  {
    name: "defaultOptions",
    field: "default-options",
    header: "Default options",
    form: "OptionValues",
    describe: describeDefaults,
  },
  {
    name: "countedPer",
    field: "counted-per",
    header: "Counted per",
    form: "OptionNames",
    describe: ({ countedPer }) =>
      `counted per ${countedPer ? listed(countedPer, quoted) : "its own options"}`,
  },
]

export const terms: ReadonlyArray<Term> = [...ofAnyProduct, ...chargeTerms]

const none: ReadonlyArray<Term> = []

const termsToRead = (pricedPer: unknown, addedTo: unknown, addedOnceTo: unknown): ReadonlyArray<Term> => {
  if (addedTo !== undefined || addedOnceTo !== undefined) return terms
  return pricedPer === undefined ? none : ofAnyProduct
}

/** Those that the row may give. Most rows give none, and looking each up would slow a long list by a tenth. */
export const termsIn = (row: Terms): ReadonlyArray<Term> =>
  termsToRead(row.pricedPer, row.addedTo, row.addedOnceTo)

/** `termsIn` for a row as a file spells it, which may not have been tested yet. */
export const termsInJson = (row: { readonly [Field in keyof TermsJson]?: unknown }): ReadonlyArray<Term> =>
  termsToRead(row["priced-per"], row["added-to"], row["added-once-to"])

/** Those that the row gives. */
export const termsToJson = (row: Terms): TermsJson =>
  Object.fromEntries(
    termsIn(row)
      .filter(({ name }) => row[name] !== undefined)
      .map(({ name, field }) => [field, row[name]]),
  )

/** Those that the row gives. */
export const termsFromJson = (row: TermsJson): Terms => {
  const given: Partial<Record<string, TermValue>> = {}
  for (const { name, field } of termsInJson(row)) if (row[field] !== undefined) given[name] = row[field]
  return given
}

export const isNameList = (value: TermValue): value is ReadonlyArray<string> => Array.isArray(value)

const slips: Partial<Record<keyof TermsJson, RegExp>> = {
  "added-to": /^add(?:s|ed|on|ing)?too?$/,
  "added-once-to": /add.*once|once.*add/,
  "default-options": /^defaults$/,
  "counted-per": /^counts?per$/,
}

const ownNames: ReadonlyArray<{
  readonly field: string
  readonly header: string
  readonly slip?: RegExp | undefined
}> = [
  { field: "for-quantity", header: "For quantity" },
  ...terms.map(({ field, header }) => ({ field, header, slip: slips[field] })),
]

/** The field of ours that a field or a header with this name is nearly, but not quite. `Added on` is none. */
export const ownNameNear = (name: string): (Pick<Term, "header"> & { readonly field: string }) | undefined =>
  ownNames.some(({ field }) => fieldKey(field) === fieldKey(name))
    ? undefined
    : ownNames.find(({ field, slip }) => isOneSlipFrom(name, field) || slip?.test(fieldKey(name)))
