// Adds up what two price lists make of the same carts.

import * as Either from "effect/Either"
import { AmountTooLarge } from "../domain/Errors.js"
import type { Quote } from "../domain/Model.js"
import { maxAmount } from "../domain/Money.js"
import type { Finding } from "../domain/Place.js"
import type { Rejected } from "../domain/Rejected.js"
import type { Rules } from "../pricing/Rules.js"
import { addTotals, beforeDiscounts, type RunningTotals, type Totals, zeroTotals } from "../pricing/Totals.js"
import type { Writable } from "../support/Objects.js"

/** What one product's lines came to under each list, in cents. */
export interface ProductImpact {
  readonly productType: string
  readonly quantity: number
  readonly old: number
  readonly new: number
}

/** How many carts were lost with this as their first error. */
export interface LossCause {
  readonly _tag: string
  readonly problem: string
  readonly carts: number
}

/** How many carts there were, and what became of them. */
export interface CartCounts {
  readonly carts: number
  /** Priced by both lists. */
  readonly compared: number
  /** Of those, with another total. */
  readonly changed: number
  /** Priced only by the old list. */
  readonly lost: number
  /** Priced only by the new list. */
  readonly gained: number
  /** Priced by neither. */
  readonly failed: number
}

export interface ImpactSums extends CartCounts {
  /** These three are over the compared carts. The product that changed most, either way, is first. */
  readonly old: Totals
  readonly new: Totals
  readonly products: ReadonlyArray<ProductImpact>
  /** The most common first. Only the first 1,000 that turn up are told apart. */
  readonly lossCauses: ReadonlyArray<LossCause>
}

type Priced = Either.Either<Quote, Rejected<Finding>>

const mostCauses = 1000

export class ImpactTally {
  private readonly counted = { carts: 0, compared: 0, changed: 0, lost: 0, gained: 0, failed: 0 }
  private readonly old: RunningTotals
  private readonly new: RunningTotals
  private readonly products = new Map<string, Writable<ProductImpact>>()
  private readonly causes = new Map<string, Writable<LossCause>>()

  constructor(rules: Rules, hasCharges: boolean) {
    const hasDiscounts = rules.discounts !== undefined
    this.old = zeroTotals(hasDiscounts, hasCharges)
    this.new = zeroTotals(hasDiscounts, hasCharges)
  }

  /** Gives an error once a sum is no longer exact, after which the tally means nothing. */
  add(before: Priced, after: Priced): AmountTooLarge | undefined {
    this.counted.carts++
    if (Either.isLeft(before)) this.counted[Either.isRight(after) ? "gained" : "failed"]++
    else if (Either.isLeft(after)) this.addLost(after.left.errors[0])
    else return this.addCompared(before.right, after.right)
    return undefined
  }

  private addLost({ _tag, problem }: Finding): void {
    this.counted.lost++
    const key = problem.toLowerCase()
    const cause = this.causes.get(key) ?? { _tag, problem, carts: 0 }
    cause.carts++
    if (this.causes.size < mostCauses) this.causes.set(key, cause)
  }

  private addCompared(before: Quote, after: Quote): AmountTooLarge | undefined {
    this.counted.compared++
    if (before.total !== after.total) this.counted.changed++
    addTotals(this.old, before)
    addTotals(this.new, after)
    const tooLarge = (index: number, sumOf: "totals" | "quantities") =>
      new AmountTooLarge({
        path: `/${index}`,
        productType: after.lines[index]?.productType ?? "",
        amount: "cart-total",
        sumOf,
      })
    if (Math.max(beforeDiscounts(this.old), beforeDiscounts(this.new)) > maxAmount)
      return tooLarge(after.lines.length - 1, "totals")
    let index = 0
    for (const { productType, quantity, total } of after.lines) {
      let product = this.products.get(productType)
      if (product === undefined) {
        product = { productType, quantity: 0, old: 0, new: 0 }
        this.products.set(productType, product)
      }
      product.quantity += quantity
      product.old += before.lines[index]?.total ?? 0
      product.new += total
      if (product.quantity > maxAmount) return tooLarge(index, "quantities")
      index++
    }
    return undefined
  }

  get counts(): CartCounts {
    return { ...this.counted }
  }

  /** Ask once, after the last cart. */
  get sums(): ImpactSums {
    const moved = (product: ProductImpact): number => Math.abs(product.new - product.old)
    return {
      ...this.counted,
      old: this.old,
      new: this.new,
      products: [...this.products.values()].sort((a, b) => moved(b) - moved(a)),
      lossCauses: [...this.causes.values()].sort((a, b) => b.carts - a.carts),
    }
  }
}
