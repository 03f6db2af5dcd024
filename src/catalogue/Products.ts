import type * as Effect from "effect/Effect"
import type { OptionValues } from "../domain/Model.js"
import { pacer, runInfallibleWork, stepsPerNode, type Work } from "../support/Work.js"
import { spelledOptions } from "../tree/Match.js"
import { isCharge, offeredValuesWork, type PriceTree, type Product } from "../tree/Nodes.js"
import { optionValuesOf } from "./Options.js"

/** A charge that a product may carry. A line carries it by giving all its options that have no default. */
export interface CatalogueCharge {
  readonly productType: string
  /** It is paid once for a job, and not for each unit. */
  readonly once: boolean
  readonly options: OptionValues
  /** These two only where the list gives them. */
  readonly defaultOptions?: Readonly<Record<string, string>>
  readonly countedPer?: ReadonlyArray<string>
}

/** A product that can be ordered, with every value of its options. Not every combination need have a price. */
export interface CatalogueProduct {
  readonly productType: string
  readonly options: OptionValues
  readonly charges: ReadonlyArray<CatalogueCharge>
}

function* optionsOf(product: Product): Work<OptionValues> {
  const offered = yield* offeredValuesWork(product)
  return optionValuesOf(product, (level) => [...(offered[level]?.values() ?? [])])
}

/** A default is spelled as its value is in `options`, so that a page can find it there. */
const chargeOf = (charge: Product, options: OptionValues): CatalogueCharge => {
  const { isOnce: once, defaults, countedPer } = charge.terms
  const spelled =
    defaults.size > 0 &&
    spelledOptions(
      charge,
      charge.optionKeys.map((key) => defaults.get(key)),
    )
  return {
    productType: charge.productType,
    once,
    options,
    ...(spelled && {
      defaultOptions: Object.fromEntries(spelled.filter(([name]) => defaults.has(charge.keyOf(name)))),
    }),
    ...(countedPer && { countedPer: [...countedPer.names] }),
  }
}

function* productsWork(tree: PriceTree): Work<Array<CatalogueProduct>> {
  const pace = pacer()
  const orderable = new Map<Product, OptionValues>()
  const charges = new Map<Product, CatalogueCharge>()
  for (const product of tree.products.values()) {
    const options = yield* optionsOf(product)
    if (isCharge(product)) charges.set(product, chargeOf(product, options))
    else orderable.set(product, options)
    if (pace.takePause(stepsPerNode * product.rows.length)) yield
  }
  const listed: Array<CatalogueProduct> = []
  for (const [product, options] of orderable) {
    const own = product.charges.flatMap((charge) => charges.get(charge) ?? [])
    listed.push({ productType: product.productType, options, charges: own })
    if (pace.takePause(stepsPerNode)) yield
  }
  return listed
}

/**
 * All that can be ordered, in the order and the spelling of the price list. A charge is listed under its products.
 *
 * @example
 * const [first] = yield* Catalogue.products(tree)
 * first // { productType: "tee", options: { size: ["s", "m"] }, charges: [] }
 */
export const products = (tree: PriceTree): Effect.Effect<ReadonlyArray<CatalogueProduct>> =>
  runInfallibleWork(() => productsWork(tree))
