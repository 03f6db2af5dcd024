import type * as Effect from "effect/Effect"
import { at, decodeRequestItem } from "../decode/Items.js"
import type { InvalidShape } from "../domain/Errors.js"
import { attempt } from "../domain/Rejected.js"

/** A product, and what a shopper has chosen of it so far. */
export interface OfferRequest {
  readonly productType: string
  /** Any of its options, or none. */
  readonly options?: Readonly<Record<string, string>> | undefined
  /** Default: 0. */
  readonly artistMarkup?: number | undefined
}

/**
 * Decodes parsed JSON as a request for `offer` or `priceTable`. It takes every form that a cart's line may have.
 *
 * @example
 * const request = yield* Catalogue.decodeRequest({ product_type: "tee", options: { inks: 1 }, artist_markup: "20%" })
 */
export const decodeRequest = (input: unknown): Effect.Effect<OfferRequest, InvalidShape> =>
  attempt((errors) => decodeRequestItem(input, at("", errors)))
