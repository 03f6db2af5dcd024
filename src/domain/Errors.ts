import { describeProduct, describeValue, grouped, listed, named, printable, quoted } from "../support/Text.js"
import { copyWith } from "./CopyWith.js"
import { ExplainedError } from "./ExplainedError.js"
import { type Limit, limits } from "./Limits.js"
import { maxAmount } from "./Money.js"
import { type Place, type RowDifference, rowNames, type TwoRows } from "./Place.js"
import { describePrice, describeRange, forUnits, overlapRemedy, type QuantityRange } from "./Quantities.js"

const offer = (label: string, offered: ReadonlyArray<string>, nearest: string | undefined): string =>
  `${nearest === undefined ? "" : `Did you mean ${quoted(nearest)}? `}${label}: ${listed(offered, quoted) || "none"}.`

/** A file is missing, is a directory, or may not be read. */
export class FileNotReadable extends ExplainedError("FileNotReadable")<
  Place & {
    readonly file: string
    readonly reason: "NotFound" | "Directory" | "PermissionDenied" | "Other"
    /** The system's own words. */
    readonly detail: string
    /** With `Other`: the file was written again at each try to read it. */
    readonly keptChanging?: boolean
  }
> {
  get problem(): string {
    const cause = {
      NotFound: "there is no such file",
      Directory: "it is a directory",
      PermissionDenied: "permission is denied",
      Other: printable(this.detail),
    }[this.reason]
    return `Cannot read "${printable(this.file)}": ${cause}.`
  }
  get remedy(): string {
    if (this.keptChanging) return "Write the new file beside it, and then rename that to its name."
    return this.reason === "PermissionDenied" ? "Get read access to it." : "Check the path."
  }
}

export const describeLimit = (limit: string, maximum: number, counts: string): string => {
  const mebibytes = maximum / 2 ** 20
  const size = Number.isInteger(mebibytes) ? ` (${mebibytes} MiB)` : ""
  return `The ${limit} limit is ${grouped(maximum)} ${counts}${size}, and this has more.`
}

/** The input is past a limit, which `limit` names. */
export class LimitExceeded extends ExplainedError("LimitExceeded")<
  Place & { readonly limit: Limit; readonly maximum: number }
> {
  get problem(): string {
    return describeLimit(this.limit, this.maximum, limits[this.limit].counts)
  }
  get remedy(): string {
    return limits[this.limit].remedy
  }
}

export const limitExceeded = (limit: Limit, place: Place = {}): LimitExceeded =>
  new LimitExceeded({ limit, maximum: limits[limit].maximum, ...place })

/** The bytes are not UTF-8 or UTF-16. */
export class InvalidEncoding extends ExplainedError("InvalidEncoding")<
  Place & {
    /** The encoding that the first bytes point to. */
    readonly encoding: "utf-8" | "utf-16le" | "utf-16be" | "utf-32"
  }
> {
  get problem(): string {
    if (this.encoding === "utf-32") return "This is UTF-32 or not text at all."
    return this.encoding === "utf-8"
      ? "These bytes are not valid UTF-8: the file is in a legacy code page, cut off, or not text."
      : "These bytes are not valid UTF-16: the file is damaged, cut off, or not text."
  }
  get remedy(): string {
    return "Save the file as JSON in UTF-8. A sheet of prices can be saved as CSV UTF-8."
  }
}

/** The text is not JSON, even with comments and trailing commas allowed. */
export class InvalidJson extends ExplainedError("InvalidJson")<
  Place & {
    readonly reason: "Empty" | "CutOff" | "JsonLines" | "Csv" | "Syntax"
    readonly problem: string
    readonly remedy: string
  }
> {}

/** A field is missing or has a wrong value. */
export class InvalidShape extends ExplainedError("InvalidShape")<
  Place & {
    readonly path: string
    readonly reason: "Missing" | "WrongValue" | "TwoSpellings" | "Swapped" | "Ambiguous"
    /** These three are phrases for people: what is meant, what stands there, and what should. */
    readonly subject: string
    readonly found: string
    readonly expected: string
  }
> {
  get problem(): string {
    return {
      Missing: `${this.subject} is missing.`,
      WrongValue: `${this.subject} cannot be ${this.found}.`,
      TwoSpellings: `${this.subject} is given twice, as ${this.found}.`,
      Ambiguous: `${this.subject} is in doubt.`,
      Swapped: `${this.subject} looks like ${this.found}: the files look swapped.`,
    }[this.reason]
  }
  get remedy(): string {
    return `Expected ${this.expected}.`
  }
}

export const amounts: Readonly<
  Record<"base-price" | "priced-per" | "artist-markup" | "quantity" | "threshold" | "percent", string>
> = {
  "base-price": "a whole number of cents, zero or more, such as 3800 for 38.00",
  "priced-per": "how many units the price buys: a whole number from 1 to 1,000,000, such as 1000",
  "artist-markup": "a whole percent, zero or more, such as 20 for 20%",
  quantity: "a whole number, zero or more",
  threshold: "a whole number of units, such as 10",
  percent: "a whole percent from 0 to 100, such as 15 for 15% off",
}

export const quantitiesForm: string =
  'a range such as {"from": 12, "to": 47} or {"from": 48}: whole numbers in that order, a "to" of 1 or more, and no other field'

export const wrongValue = (path: string, subject: string, value: unknown, expected: string): InvalidShape =>
  new InvalidShape({
    path,
    reason: value === undefined ? "Missing" : "WrongValue",
    subject,
    found: describeValue(value),
    expected,
  })

/** Something valid that can be read in two ways, which give two totals. */
export const doubt = (path: string, problem: string, remedy: string): InvalidShape =>
  copyWith(
    new InvalidShape({ path, reason: "Ambiguous", subject: "This", found: problem, expected: remedy }),
    { problem, remedy },
  )

/** A charge or a discount names `unknown`, which is near to a product or a group that lacks them. */
export const mayBeSlip = (path: string, unknown: string, meant: string, what: string): InvalidShape =>
  doubt(
    path,
    `The list has no product ${quoted(unknown)}, and ${quoted(meant)} does not get ${what}.`,
    `Did you mean ${quoted(meant)}? If ${quoted(unknown)} is no longer sold, remove that name.`,
  )

/** `first` and `second` are two spellings of a name, or two values under one. */
export const givenTwice = (path: string, subject: string, first: unknown, second: unknown): InvalidShape =>
  new InvalidShape({
    path,
    reason: "TwoSpellings",
    subject,
    found: `${describeValue(first)} and ${describeValue(second)}`,
    expected: "only one of them",
  })

/** Two rows of one product name different options. */
export class InconsistentOptions extends ExplainedError("InconsistentOptions")<
  TwoRows & {
    readonly productType: string
    /** The option names of each of `rows`. */
    readonly optionNames: readonly [ReadonlyArray<string>, ReadonlyArray<string>]
  }
> {
  get problem(): string {
    const rows = rowNames(this)
    const [earlier, later] = this.optionNames.map((names) => listed(names, quoted) || "no options")
    return `${named(this.productType)} has ${earlier} in ${rows[0]}, but ${later} in ${rows[1]}.`
  }
  get remedy(): string {
    return "Name the same options in every row of a product. Where one does not matter, list all its values."
  }
}

/** Two rows give one combination different prices. */
export class ConflictingBasePrice extends ExplainedError("ConflictingBasePrice")<
  TwoRows &
    Partial<RowDifference> & {
      readonly productType: string
      /** One combination that both rows price. */
      readonly options: Readonly<Record<string, string>>
      /** The price in each of `rows`. */
      readonly prices: readonly [number, number]
      /** Only where it is not 1: how many units they buy. */
      readonly pricedPer?: number
      /** These two only where a row is a break: the quantities that both price, and those of each of `rows`. */
      readonly forQuantity?: QuantityRange
      readonly ranges?: readonly [QuantityRange, QuantityRange]
    }
> {
  get problem(): string {
    const prices = this.prices.map((cents) => describePrice(cents, this.pricedPer))
    const rows = rowNames(this)
    const product = describeProduct(this.productType, this.options) + forUnits(this.forQuantity)
    return `${product} costs ${prices[0]} in ${rows[0]} and ${prices[1]} in ${rows[1]}.`
  }
  get remedy(): string {
    return this.ranges === undefined
      ? 'Take the combination out of one row, or give both the same price. If each is for other quantities, say which in "for-quantity".'
      : overlapRemedy(this.ranges, rowNames(this))
  }
}

/** The list has no such product, or offers each of the values but not their combination, or not in this quantity. */
export class MissingBasePrice extends ExplainedError("MissingBasePrice")<
  Place & {
    readonly path: string
    readonly productType: string
    /** The known product types, or the values of `option` that have a price together with `alongside`. */
    readonly offered: ReadonlyArray<string>
    /** Only where the product type is unknown. */
    readonly nearest?: string | undefined
    /** These three only where it is known: the combination, the option that fails, and those before it. */
    readonly options?: Readonly<Record<string, string>>
    readonly option?: string
    readonly alongside?: Readonly<Record<string, string>>
    /** These three only where no break covers the count: that count, the line's part of it, and what can be ordered. */
    readonly count?: number
    readonly quantity?: number
    readonly priced?: ReadonlyArray<QuantityRange>
  }
> {
  get problem(): string {
    if (this.options === undefined) return `The price list has no product type ${quoted(this.productType)}.`
    const product = describeProduct(this.productType, this.options)
    return this.count === undefined
      ? `${product} has no price.`
      : `${product} has no price for a quantity of ${grouped(this.count)}.`
  }
  get remedy(): string {
    if (this.priced !== undefined) {
      const together =
        this.count === this.quantity
          ? ""
          : ` Other lines of ${named(this.productType)} count together with this one.`
      return `It can be ordered in a quantity of ${listed(this.priced, describeRange, ", or ")}.${together}`
    }
    if (this.option === undefined) return offer("Known", this.offered, this.nearest)
    const priced = `Priced for ${describeProduct(this.productType, this.alongside ?? {})}`
    return `Choose another ${named(this.option)}. ${offer(priced, this.offered, undefined)}`
  }
}

/** A line lacks an option that sets its price, gives a value that no row offers, or has an option that nothing uses. */
export class InvalidOption extends ExplainedError("InvalidOption")<
  Place & {
    readonly path: string
    readonly productType: string
    readonly option: string
    /** `undefined` where the line does not give the option. */
    readonly value: string | undefined
    readonly offered: ReadonlyArray<string>
    readonly nearest: string | undefined
    /** Where the option is absent: a name that the line does give, and that is probably meant for it. */
    readonly nearName?: string
    /** Only where the line is refused for an option that nothing uses: its name, as the line spells it. */
    readonly unusedOption?: string
    /** Only where that option asks for a charge that is not added to the line's product: the charge. */
    readonly charge?: string
  }
> {
  get problem(): string {
    return this.value === undefined
      ? `${named(this.productType)} is priced by ${named(this.option)}, which this line does not give.`
      : `${named(this.productType)} has no ${named(this.option)} ${quoted(this.value)}.`
  }
  get remedy(): string {
    const { option, nearName } = this
    const adding =
      nearName === undefined
        ? `Add ${quoted(option)} to its options. `
        : `It gives ${quoted(nearName)}: rename that to ${quoted(option)}. `
    const advice = this.value === undefined ? adding : ""
    return advice + offer("Offered", this.offered, this.nearest)
  }
}

/** An amount passes 2^53 − 1 cents, the greatest that is exact. */
export class AmountTooLarge extends ExplainedError("AmountTooLarge")<
  Place & {
    readonly path: string
    readonly productType: string
    readonly amount: "unit-price" | "line-total" | "cart-total"
    /** Where it is not this cart's own amount, but a sum over many carts that this one takes too far. */
    readonly sumOf?: "totals" | "quantities"
  }
> {
  get problem(): string {
    const amount = this.sumOf ? `sum of all carts' ${this.sumOf}` : this.amount.replace("-", " ")
    const unit = this.sumOf === "quantities" ? "" : " cents"
    return `At this line of ${named(this.productType)}, the ${amount} passes ${grouped(maxAmount)}${unit}, the greatest exact amount.`
  }
  get remedy(): string {
    return "Check the quantity, any size, the markup and the base price."
  }
}

/** What turning bytes into JSON can fail with. */
export type ParseError = LimitExceeded | InvalidEncoding | InvalidJson
/** What reading and decoding a file can fail with. */
export type ReadError = FileNotReadable | ParseError | InvalidShape
/** What building a price tree can fail with. */
export type TreeError = InvalidShape | InconsistentOptions | ConflictingBasePrice | LimitExceeded
/** What finding a line's base price can fail with. */
export type LookupError = MissingBasePrice | InvalidOption | InvalidShape
/** What pricing a line or a cart can fail with. */
export type PriceError = LookupError | AmountTooLarge
/** Any error of reading, building or pricing. */
export type CartPricerError = ReadError | TreeError | PriceError
