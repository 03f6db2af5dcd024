// A stream of carts, each decoded once and priced by one list, or for `impact` by two.

import * as Chunk from "effect/Chunk"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { decodeCartWork } from "../../decode/Decode.js"
import type { CartId } from "../../decode/Entry.js"
import type { InvalidShape, PriceError } from "../../domain/Errors.js"
import type { Cart, Quote } from "../../domain/Model.js"
import type { Finding } from "../../domain/Place.js"
import type { Rejected, ReportOptions } from "../../domain/Rejected.js"
import { Collector } from "../../domain/Rejected.js"
import { SearchAllowance } from "../../domain/SearchAllowance.js"
import { priceCartWork } from "../../pricing/Price.js"
import { type QuoteOptions, type Rules, rulesOf } from "../../pricing/Rules.js"
import { runWork, type Work } from "../../support/Work.js"
import type { PriceTree } from "../../tree/Nodes.js"
import type { OrderFormat } from "./Formats.js"

type Priced<E extends Finding> = Either.Either<Quote, Rejected<E | PriceError>>

/** A cart with its quote by each list. Its errors are not placed yet. */
export interface Order<Input, E extends Finding> {
  readonly input: Input
  readonly id: CartId | undefined
  readonly path: string
  readonly quote: Priced<E>
  /** By the second list. Without one, it is `quote` again. */
  readonly otherQuote: Priced<E>
}

/** Options that are wrong fail each cart, since a bad cart does not end a stream. */
type CheckedRules = Either.Either<Rules, Rejected<InvalidShape>>

const cartsBetweenPauses = 512

export const priceOrders = <Input, F extends Finding, E, R>(
  inputs: Stream.Stream<Input, E, R>,
  format: OrderFormat<Input, F>,
  [tree, otherTree]: readonly [PriceTree, PriceTree?],
  options: QuoteOptions & ReportOptions,
): Stream.Stream<Order<Input, F>, E, R> => {
  function* price(rules: CheckedRules, cart: Cart, searches: SearchAllowance): Work<Priced<F>> {
    return Either.isLeft(rules)
      ? Either.left(rules.left)
      : yield* priceCartWork(rules.right, cart, new Collector(options, searches))
  }
  function* priceChunk(
    chunk: Chunk.Chunk<Input>,
    [rules, otherRules]: readonly [CheckedRules, CheckedRules | undefined],
    searches: SearchAllowance,
  ) {
    const orders: Array<Order<Input, F>> = []
    for (const input of Chunk.toReadonlyArray(chunk)) {
      if (orders.length % cartsBetweenPauses === cartsBetweenPauses - 1) yield
      searches.earnForCart()
      const { id, path, cart: given } = format.open(input, options)
      const cart: Either.Either<Cart, Rejected<F | InvalidShape>> = Either.isLeft(given)
        ? Either.left(given.left)
        : yield* decodeCartWork(given.right, options)
      const quote = Either.isLeft(cart) ? Either.left(cart.left) : yield* price(rules, cart.right, searches)
      const isCompared = otherRules !== undefined && Either.isRight(cart)
      const otherQuote = isCompared ? yield* price(otherRules, cart.right, searches) : quote
      orders.push({ input, id, path, quote, otherQuote })
    }
    return Either.right(Chunk.unsafeFromArray(orders))
  }
  return Stream.suspend(() => {
    const searches = new SearchAllowance()
    const rules = [
      rulesOf(tree, options, otherTree !== undefined),
      otherTree && rulesOf(otherTree, options),
    ] as const
    // One Effect for each chunk rather than each cart, which would cost more than pricing it.
    return Stream.mapChunksEffect(inputs, (chunk) => runWork(() => priceChunk(chunk, rules, searches)))
  })
}
