import { InvalidShape } from "../domain/Errors.js"
import type { ProductDiscounts } from "../domain/Model.js"
import type { Reporter } from "../domain/Rejected.js"
import { named } from "../support/Text.js"

/** A product may stand twice, so its entries are told by `keyOf`. One that is `undefined` is passed over. */
export const refuseTwoPercents = (
  entries: ReadonlyArray<ProductDiscounts | undefined>,
  keyOf: (productType: string) => string,
  errors: Reporter<InvalidShape>,
): void => {
  const percents = new Map<string, number>()
  entries.forEach((entry, index) => {
    entry?.discounts.forEach(({ threshold, percent }, at) => {
      const key = `${threshold} ${keyOf(entry.productType)}`
      const first = percents.get(key) ?? percent
      percents.set(key, first)
      if (first === percent) return
      errors.add(
        () =>
          new InvalidShape({
            path: `/${index}/discounts/${at}/percent`,
            reason: "TwoSpellings",
            subject: `The percent for ${named(entry.productType)} from ${threshold} on`,
            found: `${first} and ${percent}`,
            expected: "one percent for each threshold of a product",
          }),
      )
    })
  })
}
