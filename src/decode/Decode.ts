import type * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { InvalidShape, wrongValue } from "../domain/Errors.js"
import type { BasePrice, BasePrices, Cart, CartLine } from "../domain/Model.js"
import { fieldKey } from "../domain/Names.js"
import {
  Collector,
  firstError,
  type Rejected,
  type Reporter,
  type ReportOptions,
} from "../domain/Rejected.js"
import { isEmptyObject, isPlainObject } from "../support/Objects.js"
import { isPauseDue, runWork, type Work } from "../support/Work.js"
import { decodeLine, decodeRow, type ItemDecoder } from "./Items.js"
import type { ReportShape } from "./Normalize.js"
import { describeWrapper } from "./Wrappers.js"

interface Format<A> {
  readonly name: "cart" | "price list"
  readonly items: "lines" | "rows"
  readonly decodeItem: ItemDecoder<A>
}

const cartFormat: Format<CartLine> = { name: "cart", items: "lines", decodeItem: decodeLine }
const listFormat: Format<BasePrice> = { name: "price list", items: "rows", decodeItem: decodeRow }

const lineFields = ["quantity", "artistmarkup"]
const rowFields = ["baseprice"]

const hasAny = (item: unknown, fields: ReadonlyArray<string>): boolean =>
  isPlainObject(item) && Object.keys(item).some((key) => fields.includes(fieldKey(key)))

/** Whether every item has the fields of the other file and none that is this file's alone. */
const looksSwapped = (format: Format<unknown>, items: ReadonlyArray<unknown>): boolean => {
  const [own, other] = format === cartFormat ? [lineFields, rowFields] : [rowFields, lineFields]
  return items.every((item) => hasAny(item, other) && !hasAny(item, own))
}

const notAList = (format: Format<unknown>, input: unknown): InvalidShape => {
  const subject = `The ${format.name}`
  const wrapper = describeWrapper(input)
  return wrapper === undefined
    ? wrongValue("", subject, input, `a list of ${format.items}, in [ ] even if there is only one`)
    : new InvalidShape({ path: "", reason: "WrongValue", subject, ...wrapper })
}

const swapped = (format: Format<unknown>): InvalidShape =>
  new InvalidShape({
    path: "",
    reason: "Swapped",
    subject: `The ${format.name}`,
    found: format === cartFormat ? "a price list" : "a cart",
    expected: "the cart first, then the price list",
  })

/** Gives each item in its place, and `undefined` for one that is refused. */
function* decodeEach<A>(
  format: Format<A>,
  input: unknown,
  errors: Reporter<InvalidShape>,
): Work<Array<A | undefined>> {
  if (!Array.isArray(input)) {
    errors.add(() => notAList(format, input))
    return []
  }
  const decoded = new Array<A | undefined>(input.length)
  let index = 0
  let isSwapped: boolean | undefined
  const report: ReportShape = (build) => {
    // No item of the other file decodes, so the first error is soon enough to ask.
    isSwapped ??= looksSwapped(format, input)
    if (!isSwapped) errors.add(() => build(`/${index}`))
  }
  for (; index < input.length && !isSwapped; index++) {
    decoded[index] = format.decodeItem(input[index], report)
    if (isPauseDue(index)) yield
  }
  if (isSwapped) errors.add(() => swapped(format))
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

export const decodeBasePricesWork = (input: unknown, options: ReportOptions): Work<Decoded<BasePrice>> =>
  decodeAll(listFormat, input, options)

/** For a check that goes on past bad rows: each row in its place, `undefined` where it is refused. */
export const decodeEachRowWork = (
  input: unknown,
  errors: Reporter<InvalidShape>,
): Work<Array<BasePrice | undefined>> => decodeEach(listFormat, input, errors)

/** Like `decodeCart`, and fails with every error. */
export const decodeCartAll = (
  input: unknown,
  options: ReportOptions = {},
): Effect.Effect<Cart, Rejected<InvalidShape>> => runWork(() => decodeCartWork(input, options))

/** Like `decodeBasePrices`, and fails with every error. */
export const decodeBasePricesAll = (
  input: unknown,
  options: ReportOptions = {},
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
export const decodeBasePrices = (input: unknown): Effect.Effect<BasePrices, InvalidShape> =>
  firstError(decodeBasePricesAll(input, { maxErrors: 1 }))
