// A note says that a list is valid but probably not what was meant. It changes no total.

import { counted, listed, named, quoted } from "../support/Text.js"
import { type Finding, type Place, type Wording, wording } from "./Place.js"
import { describePrice } from "./Quantities.js"

interface NoteOf<Tag extends string> extends Finding {
  readonly _tag: Tag
}

/** A sheet is not Unicode, and was read as Windows-1252. */
export interface AssumedEncoding extends NoteOf<"AssumedEncoding"> {
  readonly encoding: string
}

/** The list has no rows. */
export interface EmptyList extends NoteOf<"EmptyList"> {}

/** Prices of 0. Its place is the first. */
export interface ZeroPrice extends NoteOf<"ZeroPrice"> {
  readonly count: number
}

/** A price of at least 50 times its product's median, or at most a fiftieth of it. */
export interface PriceOutlier extends NoteOf<"PriceOutlier"> {
  readonly productType: string
  readonly basePrice: number
  readonly median: number
  /** Only where it is not 1: how many units both buy. */
  readonly pricedPer?: number
}

/** Two product types, or two values of `option`, that a reader cannot tell apart. Its place is the later. */
export interface LookAlikeNames extends NoteOf<"LookAlikeNames"> {
  readonly productType: string
  readonly option?: string
  readonly names: readonly [string, string]
}

/** A value of `*`, or an empty one, which matches only itself. */
export interface LiteralWildcard extends NoteOf<"LiteralWildcard"> {
  readonly productType: string
  readonly option: string
  readonly value: string
}

/** Any other note, which its `reason` names. Its place is the first that it is about. */
export interface IgnoredField extends NoteOf<"IgnoredField"> {
  readonly reason: NoteReason
  readonly field: string
  readonly count: number
}

/** Something that is valid but probably not what was meant. */
export type Note =
  AssumedEncoding | EmptyList | ZeroPrice | PriceOutlier | LookAlikeNames | LiteralWildcard | IgnoredField

type Facts<N extends Note> = Omit<N, "_tag" | "reason" | keyof Wording>

/** `docs/errors.md` says what each means. */
export type NoteReason =
  | "RisingPrice"
  | "BreaksAsOption"
  | "UnknownDiscount"
  | "UnknownChargeTarget"
  | "ChargeNeedsMore"
  | "PricedPerChanged"
  | "PricedTotal"
  | "RewrittenNames"

export const assumedEncoding = (place: Place): AssumedEncoding => ({
  _tag: "AssumedEncoding",
  ...place,
  encoding: "windows-1252",
  ...wording(
    "The sheet is not Unicode, so it was read as Windows-1252. In another code page, accented names come out wrong.",
    "Save it as CSV UTF-8.",
  ),
})

export const emptyList = (): EmptyList => ({
  _tag: "EmptyList",
  path: "",
  ...wording("The list has no rows, so it prices nothing.", "Check the export or the query that made it."),
})

export const zeroPrice = (facts: Facts<ZeroPrice>): ZeroPrice => ({
  _tag: "ZeroPrice",
  ...facts,
  ...wording(
    `The list has ${counted(facts.count, "price")} of 0, which is what a failed import leaves.`,
    "Unless these are free, give each its price or remove its row.",
  ),
})

export const priceOutlier = (facts: Facts<PriceOutlier>): PriceOutlier => ({
  _tag: "PriceOutlier",
  ...facts,
  ...wording(
    `${named(facts.productType)} costs ${describePrice(facts.basePrice, facts.pricedPer)} here, far ${facts.basePrice > facts.median ? "above" : "below"} its median price of ${describePrice(facts.median, facts.pricedPer)}.`,
    "Look for a slipped decimal point, or for dollars among cents.",
  ),
})

export const lookAlikeNames = (facts: Facts<LookAlikeNames>): LookAlikeNames => {
  const { productType, option, names } = facts
  const kind =
    option === undefined ? "The product types" : `For ${named(productType)}, the ${named(option)} values`
  return {
    _tag: "LookAlikeNames",
    ...facts,
    ...wording(
      `${kind} ${names.map(quoted).join(" and ")} look alike, but each is priced on its own.`,
      "If they are one, spell them the same.",
    ),
  }
}

export const literalWildcard = (facts: Facts<LiteralWildcard>): LiteralWildcard => ({
  _tag: "LiteralWildcard",
  ...facts,
  ...wording(
    `For ${named(facts.productType)}, the ${named(facts.option)} ${quoted(facts.value)} does not mean "any": it matches only itself.`,
    "List the values, or take the option out of all the product's rows.",
  ),
})

export const ignored = (
  reason: NoteReason,
  facts: Facts<IgnoredField>,
  problem: string,
  remedy: string,
): IgnoredField => ({
  _tag: "IgnoredField",
  reason,
  ...facts,
  ...wording(problem, remedy),
})

/** An `IgnoredField` for the breaks that cost more than the one before them. It shows the first. */
export const risingPrice = (
  facts: Facts<IgnoredField>,
  rise: {
    readonly productType: string
    readonly from: number
    readonly prices: readonly [number, number]
    readonly pricedPer: number
  },
): IgnoredField =>
  ignored(
    "RisingPrice",
    facts,
    `The unit price rises with the quantity in ${counted(facts.count, "break")}: ${named(rise.productType)} goes from ${rise.prices[0]} to ${describePrice(rise.prices[1], rise.pricedPer)} at ${counted(rise.from, "unit")}.`,
    "A break's price is for one unit. If this one is for a whole pack, make the pack an option. Otherwise look for a slip.",
  )

/** An `IgnoredField` for an option whose values are breaks. `field` is its name. */
export const breaksAsOption = (facts: Facts<IgnoredField>, productType: string): IgnoredField =>
  ignored(
    "BreaksAsOption",
    facts,
    `The price of ${named(productType)} falls as its option ${quoted(facts.field)} rises, as breaks do. But an option is the cart's to choose, so one piece can be had at the lowest price.`,
    'If these are the quantities of an order, give them in "for-quantity", or have that column of the sheet read as the quantity.',
  )

/** An `IgnoredField` for a charge that is lost on a line which pays the `other`. `field` is the option that it needs too. */
export const chargeNeedsMore = (
  facts: Facts<IgnoredField>,
  { charge, other, productType }: Readonly<Record<"charge" | "other" | "productType", string>>,
): IgnoredField =>
  ignored(
    "ChargeNeedsMore",
    facts,
    `A line of ${named(productType)} that pays ${quoted(other)} does not pay ${quoted(charge)} unless it also gives ${quoted(facts.field)}.`,
    `If it always should, say what a line without that option means: give each row of ${quoted(charge)} "default-options": {${quoted(facts.field)}: "VALUE"}.`,
  )

/** An `IgnoredField` for the products whose prices buy another number of units in a new list. */
export const pricedPerChanged = (productTypes: ReadonlyArray<string>): IgnoredField =>
  ignored(
    "PricedPerChanged",
    { field: "priced-per", count: productTypes.length },
    `"priced-per" has changed for ${listed(productTypes, quoted, ", ", 100)}. The markup is rounded on the price of that many units, so a total can move by under half a cent a unit although the price of a unit has not.`,
    "To see what that does to your orders, run impact.",
  )

/** A product type that discounts name, or that a charge is added to. `field` is that product type. */
export interface ProductUse {
  readonly field: string
  readonly path: string
  /** The charge that names it. Without one, discounts do. */
  readonly charge?: string
}

type CountedUse = ProductUse & { readonly count: number }

/** An `IgnoredField` for a discount or a charge that no cart can get. */
export const unknownProduct = ({ charge, ...facts }: CountedUse, isCharge: boolean): IgnoredField => {
  const effect =
    charge === undefined
      ? `The discounts for ${quoted(facts.field)} are ignored`
      : `No cart pays the charge ${quoted(charge)} for ${quoted(facts.field)}`
  const cause = isCharge ? "that is itself a charge" : "the price list has no such product type"
  return ignored(
    charge === undefined ? "UnknownDiscount" : "UnknownChargeTarget",
    facts,
    `${effect}, since ${cause}.`,
    `Correct the name, or remove ${charge === undefined ? "them" : "it"}.`,
  )
}

export const moreUnknownProducts = ({ charge, ...facts }: CountedUse): IgnoredField =>
  ignored(
    charge === undefined ? "UnknownDiscount" : "UnknownChargeTarget",
    facts,
    `From ${quoted(facts.field)} on, the ${charge === undefined ? "discounts" : "charges"} of ${counted(facts.count, "more product type")} are ignored, since the price list lacks those too.`,
    charge === undefined
      ? "Check that both files call products by the same names."
      : "Check that the charges call products by the names that their own rows have.",
  )
