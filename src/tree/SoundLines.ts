// Plain JavaScript can hand pricing anything. Every line passes through here first, so the steps after it trust their types.

import { hasSoundAmounts, isName, isSoundLine } from "../decode/Guards.js"
import { decodeBuiltLine } from "../decode/HandBuilt.js"
import { at } from "../decode/Items.js"
import type { InvalidShape } from "../domain/Errors.js"
import type { Cart, CartLine } from "../domain/Model.js"
import { linePointer } from "../domain/Place.js"
import { ifNoErrors, type Reporter } from "../domain/Rejected.js"
import { isPlainObject } from "../support/Objects.js"
import { describeValue } from "../support/Text.js"
import { isPauseDue, type Work } from "../support/Work.js"
import { matchProduct } from "./Match.js"
import { levelOf, type OptionKeys, type PriceTree } from "./Nodes.js"

const asText = (value: unknown): unknown => {
  if (value === undefined || value === null) return value
  return typeof value === "object" ? describeValue(value) : String(value)
}

/** Hosts keep data of their own in options that no row names, such as `gift: { wrap: true }`. That is no error. */
const withIgnoredAsText = (tree: PriceTree, line: CartLine): unknown => {
  const product = hasSoundAmounts(line) && isName(line.productType) && matchProduct(tree, line.productType)
  if (!product) return line
  const { productType, options, artistMarkup, quantity } = line
  if (!isPlainObject(options) && product.optionKeys.length > 0) return line
  const entries = Object.entries(options ?? {}).map(([name, value]) => [
    name,
    levelOf(product, name) < 0 ? asText(value) : value,
  ])
  return { productType, options: Object.fromEntries(entries), artistMarkup, quantity }
}

/** Gives `undefined` after reporting why. `index` is the line's place in its cart, if it is in one. */
export const soundLine = (
  tree: PriceTree,
  given: unknown,
  countPer: OptionKeys | undefined,
  index: number | undefined,
  errors: Reporter<InvalidShape>,
): CartLine | undefined => {
  // The cast holds because the guard and the decoder take any value.
  const line = given as CartLine
  if (isSoundLine(line)) return line
  // With charges or `countPer`, an option that the product ignores may still set the price.
  const mayIgnore = tree.charges === undefined && (countPer?.optionKeys.length ?? 0) === 0
  return (
    ifNoErrors((quiet) => decodeBuiltLine(line, at("", quiet))) ??
    decodeBuiltLine(mayIgnore ? withIgnoredAsText(tree, line) : line, at(linePointer(index), errors))
  )
}

/** Each line of a cart in its place, and `undefined` for one that is refused. `soundLine` says why. */
export type SoundLines = ReadonlyArray<CartLine | undefined>

/** A cart whose lines are all sound, as a decoded one's are, is not copied. */
export function* soundLines(tree: PriceTree, cart: Cart, countPer: OptionKeys): Work<SoundLines> {
  let copy: Array<CartLine | undefined> | undefined
  for (let index = 0; index < cart.length; index++) {
    if (isPauseDue(index)) yield
    // The cast holds because the guard takes any value, and so a hole in the cart too.
    if (isSoundLine(cart[index] as CartLine)) continue
    copy ??= cart.slice()
    copy[index] = ifNoErrors((errors) => soundLine(tree, cart[index], countPer, index, errors))
  }
  return copy ?? cart
}
