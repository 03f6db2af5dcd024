import type { CartCounts, LossCause, ProductImpact, Totals } from "../analysis/Impact.js"
import type { Impact } from "../pipeline/streams/Impact.js"
import { type BatchLineJson, batchLineToJson, type QuoteJson } from "./Json.js"

/** Sums of cents, under the names that a quote has for them. */
export type TotalsJson = Omit<QuoteJson, "lines">

/** What `cart-pricer impact --json` prints. */
export interface ImpactJson extends CartCounts {
  readonly old: TotalsJson
  readonly new: TotalsJson
  readonly products: ReadonlyArray<{ readonly "product-type": string } & Omit<ProductImpact, "productType">>
  readonly "loss-causes": ReadonlyArray<LossCause>
  readonly "lost-carts": ReadonlyArray<BatchLineJson>
}

const totalsToJson = ({ total, baseTotal, markupTotal }: Totals): TotalsJson => ({
  total,
  "base-total": baseTotal,
  "markup-total": markupTotal,
})

/** An `Impact` as `cart-pricer impact --json` prints it. */
export const impactToJson = ({
  old,
  new: now,
  products,
  lossCauses,
  lostCarts,
  ...counts
}: Impact): ImpactJson => ({
  ...counts,
  old: totalsToJson(old),
  new: totalsToJson(now),
  products: products.map(({ productType, ...sums }) => ({ "product-type": productType, ...sums })),
  "loss-causes": lossCauses,
  "lost-carts": lostCarts.map(batchLineToJson),
})
