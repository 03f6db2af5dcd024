// A product's terms are the fields that hold for all its rows. Each is described here, once. Its spellings, its column
// in a sheet and the test that a product's rows agree on it follow from that.

import { counted, listed, named, quoted } from "../support/Text.js"
import type { BasePrice, PricedAs } from "./Model.js"
import { fieldKey, isOneSlipFrom } from "./Names.js"

export type Terms = Omit<BasePrice, "productType" | "options" | "forQuantity" | "basePrice">

/** The fields of a row that hold for its whole product, as a file spells them. */
export interface TermsJson {
  readonly "priced-per"?: number
  readonly "multiplied-by"?: ReadonlyArray<string>
  readonly "banded-by"?: ReadonlyArray<string>
  readonly "priced-as"?: PricedAs
  readonly "added-to"?: ReadonlyArray<string>
  readonly "added-once-to"?: ReadonlyArray<string>
  readonly "default-options"?: Readonly<Record<string, string>>
  readonly "counted-per"?: ReadonlyArray<string>
}

export type TermValue = NonNullable<Terms[keyof Terms]>

/** What a term's value is. Code that reads or tests a value goes by this, and not by the term's name. */
export type TermForm = "Units" | "ProductTypes" | "OptionNames" | "OptionValues" | "PricedAs"

export interface Term {
  readonly name: keyof Terms
  readonly field: keyof TermsJson
  /** Of its column in a sheet. */
  readonly header: string
  readonly form: TermForm
  /** The value of a row that does not give it. */
  readonly fallback?: TermValue
  /** A name that its list has twice counts twice. */
  readonly countsRepeats?: true
  /** Matches the `fieldKey` of a name that is probably meant for it, beside those that are one slip away. */
  readonly misspelled?: RegExp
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

/** These say what a price means, so no price can be compared across a change in one. */
export const meaningTerms: ReadonlyArray<Term & { readonly name: "multipliedBy" | "bandedBy" | "pricedAs" }> =
  [
    {
      name: "multipliedBy",
      field: "multiplied-by",
      header: "Multiplied by",
      form: "OptionNames",
      countsRepeats: true,
      misspelled: /^multipl(?:y|ies)by$/,
      describe: ({ multipliedBy }) =>
        `multiplied by ${multipliedBy ? listed(multipliedBy, quoted) : "nothing"}`,
    },
    {
      name: "bandedBy",
      field: "banded-by",
      header: "Banded by",
      form: "OptionNames",
      misspelled: /^bands?by$/,
      describe: ({ bandedBy }) => `banded by ${bandedBy ? listed(bandedBy, quoted) : "nothing"}`,
    },
    {
      name: "pricedAs",
      field: "priced-as",
      header: "Priced as",
      form: "PricedAs",
      describe: ({ pricedAs }) => `priced as ${pricedAs ? `a ${pricedAs}` : "an amount"}`,
    },
  ]

const ofAnyProduct: ReadonlyArray<Term> = [
  {
    name: "pricedPer",
    field: "priced-per",
    header: "Priced per",
    form: "Units",
    fallback: 1,
    describe: ({ pricedPer = 1 }) => `priced per ${counted(pricedPer, "unit")}`,
  },
  ...meaningTerms,
]

const chargeTerms: ReadonlyArray<Term> = [
  {
    name: "addedTo",
    field: "added-to",
    header: "Added to",
    form: "ProductTypes",
    misspelled: /^add(?:s|ed|on|ing)?too?$/,
    describe: describeTargets,
  },
  {
    name: "addedOnceTo",
    field: "added-once-to",
    header: "Added once to",
    form: "ProductTypes",
    misspelled: /add.*once|once.*add/,
    describe: describeTargets,
  },
  {
    name: "defaultOptions",
    field: "default-options",
    header: "Default options",
    form: "OptionValues",
    misspelled: /^defaults$/,
    describe: describeDefaults,
  },
  {
    name: "countedPer",
    field: "counted-per",
    header: "Counted per",
    form: "OptionNames",
    misspelled: /^counts?per$/,
    describe: ({ countedPer }) =>
      `counted per ${countedPer ? listed(countedPer, quoted) : "its own options"}`,
  },
]

export const terms: ReadonlyArray<Term> = [...ofAnyProduct, ...chargeTerms]

const none: ReadonlyArray<Term> = []

/** Those that the row may give. Most rows give none, and looking each up would slow a long list by a tenth. */
export const termsIn = (row: Terms): ReadonlyArray<Term> => {
  if (row.addedTo !== undefined || row.addedOnceTo !== undefined) return terms
  const isPlain =
    row.pricedPer === undefined &&
    row.multipliedBy === undefined &&
    row.bandedBy === undefined &&
    row.pricedAs === undefined
  return isPlain ? none : ofAnyProduct
}

/** `termsIn` for a row as a file spells it, which may not have been tested yet. */
export const termsInJson = (row: { readonly [Field in keyof TermsJson]?: unknown }): ReadonlyArray<Term> => {
  if (row["added-to"] !== undefined || row["added-once-to"] !== undefined) return terms
  const isPlain =
    row["priced-per"] === undefined &&
    row["multiplied-by"] === undefined &&
    row["banded-by"] === undefined &&
    row["priced-as"] === undefined
  return isPlain ? none : ofAnyProduct
}

/** Whether the price is for some number of units or of a measure, as a fee that is paid once and a percent are not. */
export const mayBePricedPer = (row: TermsJson): boolean =>
  row["priced-as"] === undefined && (row["added-once-to"] === undefined || row["multiplied-by"] !== undefined)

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

type OwnName = Pick<Term, "header" | "misspelled"> & { readonly field: string }

const ownNames: ReadonlyArray<OwnName> = [{ field: "for-quantity", header: "For quantity" }, ...terms]

/** Ours, and the ordinary names that happen to be one slip from them. */
const meantAsTyped = new Set([...ownNames.map(({ field }) => fieldKey(field)), "pricedat", "brandedby"])

/** The field of ours that a field or a header with this name is nearly, but not quite. `Added on` is none. */
export const ownNameNear = (name: string): OwnName | undefined =>
  meantAsTyped.has(fieldKey(name))
    ? undefined
    : ownNames.find(({ field, misspelled }) => isOneSlipFrom(name, field) || misspelled?.test(fieldKey(name)))
