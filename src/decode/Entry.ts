// One entry of a batch: a cart, or `{ "id", "cart" }`.

import * as Either from "effect/Either"
import { type InvalidShape, wrongValue } from "../domain/Errors.js"
import type { Finding } from "../domain/Place.js"
import { Collector, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { isEmptyObject, isPlainObject } from "../support/Objects.js"
import { respeller } from "./Normalize.js"
import { describeWrapper } from "./Wrappers.js"

/** What a batch calls a cart: text, or a safe integer. */
export type CartId = string | number

export interface BatchEntry<E extends Finding = InvalidShape> {
  readonly id: CartId | undefined
  /** What to put before an error's path: `/cart` for an error in the cart of an `{ id, cart }`. */
  readonly path: "" | "/cart"
  /** Not yet decoded. */
  readonly cart: Either.Either<unknown, Rejected<E>>
}

const respell = respeller(["id", "cart"])

const isId = (id: unknown): id is CartId => typeof id === "string" || Number.isSafeInteger(id)

export const openEntry = (input: unknown, options: ReportOptions): BatchEntry => {
  if (!isPlainObject(input) || isEmptyObject(input)) {
    return { id: undefined, path: "", cart: Either.right(input) }
  }
  const errors = new Collector<InvalidShape>(options)
  const { id, cart } = respell(input, (build) => errors.add(() => build("")))
  if (id !== undefined && !isId(id)) {
    errors.add(() => wrongValue("/id", "id", id, "text in quotes, or a whole number of at most 15 digits"))
  }
  if (cart === undefined) {
    errors.add(() => {
      const wrapper = describeWrapper(input)
      return wrongValue(
        "/cart",
        "cart",
        cart,
        `a list of lines, or {"id": …, "cart": […]}${wrapper ? `, and not ${wrapper.found}` : ""}`,
      )
    })
  }
  return {
    id: isId(id) ? id : undefined,
    path: errors.kept.length === 0 ? "/cart" : "",
    cart: errors.or(cart),
  }
}
