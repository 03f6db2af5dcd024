import type * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { InvalidShape, wrongValue } from "../domain/Errors.js"
import type {
  BasePrice,
  BasePrices,
  Cart,
  CartLine,
  Discounts,
  ListOptions,
  ProductDiscounts,
} from "../domain/Model.js"
import { fieldKey, makeKeyOf, type NameOptions } from "../domain/Names.js"
import type { Finding } from "../domain/Place.js"
import {
  Collector,
  firstError,
  type Rejected,
  type Reporter,
  type ReportOptions,
} from "../domain/Rejected.js"
import { isEmptyObject, isPlainObject } from "../support/Objects.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import {
  fieldTester,
  refuseAsWritten,
  refuseRepeatedKeys,
  refuseRowFields,
  withoutSettled,
} from "./Doubts.js"
import { decodeDiscountEntry, decodeLine, decodeRow, type ItemDecoder } from "./Items.js"
import type { ReportShape } from "./Normalize.js"
import { refuseTwoPercents } from "./Thresholds.js"
import { describeListWrapper, describeWrapper } from "./Wrappers.js"

interface Format<A> {
  readonly name: "cart" | "price list" | "discount file"
  readonly items: "lines" | "rows" | "entries"
  /** The keys of the fields that no other file has. */
  readonly marks: ReadonlyArray<string>
  readonly decodeItem: ItemDecoder<A>
}

const cartFormat: Format<CartLine> = {
  name: "cart",
  items: "lines",
  marks: ["quantity", "artistmarkup"],
  decodeItem: decodeLine,
}
const listFormat: Format<BasePrice> = {
  name: "price list",
  items: "rows",
  marks: ["baseprice"],
  decodeItem: decodeRow,
}
const discountFormat: Format<ProductDiscounts> = {
  name: "discount file",
  items: "entries",
  marks: ["discounts"],
  decodeItem: decodeDiscountEntry,
}

const isMarked = (item: unknown, { marks }: Format<unknown>): boolean =>
  isPlainObject(item) && Object.keys(item).some((key) => marks.includes(fieldKey(key)))

/** The other file whose fields every item has, while none has this file's. */
const lookAlikeOf = (format: Format<unknown>, items: ReadonlyArray<unknown>): Format<unknown> | undefined =>
  [cartFormat, listFormat, discountFormat].find((other) =>
    items.every((item) => isMarked(item, other) && !isMarked(item, format)),
  )

const notAList = (format: Format<unknown>, input: unknown): InvalidShape => {
  const subject = `The ${format.name}`
  const wrapper = format === listFormat ? describeListWrapper(input) : describeWrapper(input)
  return wrapper === undefined
    ? wrongValue("", subject, input, `a list of ${format.items}, in [ ] even if there is only one`)
    : new InvalidShape({ path: "", reason: "WrongValue", subject, ...wrapper })
}

const swapped = (format: Format<unknown>, other: Format<unknown>): InvalidShape =>
  new InvalidShape({
    path: "",
    reason: "Swapped",
    subject: `The ${format.name}`,
    found: `a ${other.name}`,
    expected:
      format === discountFormat || other === discountFormat
        ? `the ${format.name} here`
        : "the cart first, then the price list",
  })

export const isMisplacedDiscountFile = (finding: Finding): boolean =>
  finding instanceof InvalidShape &&
  finding.reason === "Swapped" &&
  finding.found === `a ${discountFormat.name}`

/** Gives each item in its place, and `undefined` for one that is refused. */
function* decodeEach<A>(
  format: Format<A>,
  input: unknown,
  errors: Reporter<InvalidShape>,
  testItem?: (given: unknown, item: A, index: number) => void,
): Work<Array<A | undefined>> {
  if (!Array.isArray(input)) {
    errors.add(() => notAList(format, input))
    return []
  }
  const decoded = new Array<A | undefined>(input.length)
  let index = 0
  let other: Format<unknown> | false | undefined
  const report: ReportShape = (build) => {
    // No item of another file decodes, so the first error is soon enough to ask.
    other ??= lookAlikeOf(format, input) ?? false
    if (!other) errors.add(() => build(`/${index}`))
  }
  for (; index < input.length && !other; index++) {
    const item = format.decodeItem(input[index], report)
    decoded[index] = item
    if (item !== undefined) testItem?.(input[index], item, index)
    if (isPauseDue(index)) yield
  }
  const lookAlike = other
  if (lookAlike) errors.add(() => swapped(format, lookAlike))
  return decoded
}

type Decoded<A> = Either.Either<ReadonlyArray<A>, Rejected<InvalidShape>>

function* decodeAll<A>(format: Format<A>, input: unknown, options: ReportOptions): Work<Decoded<A>> {
  const errors = new Collector<InvalidShape>(options)
  // The cast holds where it is used: an item is `undefined` only after an error.
  return errors.or((yield* decodeEach(format, input, errors)) as Array<A>)
}

export const decodeCartWork = (input: unknown, options: ReportOptions): Work<Decoded<CartLine>> =>
  decodeAll(cartFormat, isEmptyObject(input) ? [] : input, options)

/** For a check that goes on past bad rows: each row in its place, `undefined` where it is refused. */
export function* decodeEachRowWork(
  given: unknown,
  options: ListOptions & NameOptions,
  errors: Reporter<InvalidShape>,
): Work<Array<BasePrice | undefined>> {
  const input = withoutSettled(given, options)
  refuseAsWritten(input, errors)
  return yield* decodeEach(listFormat, input, errors, fieldTester(errors))
}

export function* decodeBasePricesWork(
  input: unknown,
  options: ListOptions & NameOptions & ReportOptions,
): Work<Decoded<BasePrice>> {
  const errors = new Collector<InvalidShape>(options)
  // The cast holds where it is used: a row is `undefined` only after an error.
  return errors.or((yield* decodeEachRowWork(input, options, errors)) as Array<BasePrice>)
}

/** For a list that was in use, and so is never refused for a doubt. */
export const decodeKeptList = (input: unknown): Effect.Effect<BasePrices, InvalidShape> =>
  firstError(runWork(() => decodeAll(listFormat, input, { maxErrors: 1 })))

export function* decodeDiscountsWork(
  input: unknown,
  options: NameOptions & ReportOptions,
): Work<Decoded<ProductDiscounts>> {
  const errors = new Collector<InvalidShape>(options)
  refuseRepeatedKeys(input, errors)
  const entries = yield* decodeEach(discountFormat, input, errors, (given, _, index) =>
    refuseRowFields(given, index, errors),
  )
  refuseTwoPercents(entries, makeKeyOf(options), errors)
  return errors.or(entries.filter((entry) => entry !== undefined))
}

/** Like `decodeCart`, and fails with every error. */
export const decodeCartAll = (
  input: unknown,
  options: ReportOptions = {},
): Effect.Effect<Cart, Rejected<InvalidShape>> => runWork(() => decodeCartWork(input, options))

/** Like `decodeBasePrices`, and fails with every error. */
export const decodeBasePricesAll = (
  input: unknown,
  options: ListOptions & ReportOptions = {},
): Effect.Effect<BasePrices, Rejected<InvalidShape>> => runWork(() => decodeBasePricesWork(input, options))

/**
 * Decodes parsed JSON, in any tolerated form, as a cart. A decoded cart decodes to itself.
 *
 * @example
 * const cart = yield* decodeCart([{ "product-type": "mug", "artist-markup": "35%", quantity: 2 }])
 */
export const decodeCart = (input: unknown): Effect.Effect<Cart, InvalidShape> =>
  firstError(decodeCartAll(input, { maxErrors: 1 }))

/**
 * Decodes parsed JSON, in any tolerated form, as a price list. A decoded list decodes to itself.
 *
 * @example
 * const prices = yield* decodeBasePrices([{ "product-type": "mug", options: {}, "base-price": 1350 }])
 */
export const decodeBasePrices = (
  input: unknown,
  options: ListOptions = {},
): Effect.Effect<BasePrices, InvalidShape> =>
  firstError(decodeBasePricesAll(input, { ...options, maxErrors: 1 }))

/**
 * Decodes parsed JSON, in any tolerated form, as the value of the option `discounts`. That decodes to itself.
 *
 * @example
 * const discounts = yield* decodeDiscounts([{ "product-type": "mug", discounts: [{ threshold: 4, percent: 25 }] }])
 */
export const decodeDiscounts = (
  input: unknown,
  options: NameOptions = {},
): Effect.Effect<Discounts, InvalidShape> =>
  firstError(runWork(() => decodeDiscountsWork(input, { ...options, maxErrors: 1 })))
