import type * as Effect from "effect/Effect"
import type { OptionValues, PricedAs } from "../domain/Model.js"
import { neededBy } from "../pricing/Uses.js"
import { pacer, runInfallibleWork, stepsPerNode, type Work } from "../support/Work.js"
import {
  isCharge,
  keptOfferedValues,
  levelOf,
  offeredValuesWork,
  type PriceTree,
  type Product,
  spell,
} from "../tree/Nodes.js"
import { optionValuesOf } from "./Options.js"

/** The options for which a page asks for a number. Each field is there only where the list gives it. */
export interface NumberOptions {
  /** The price is multiplied by these. They need not be among `options`. */
  readonly multipliedBy?: ReadonlyArray<string>
  /** The values of these in `options` are bands. */
  readonly bandedBy?: ReadonlyArray<string>
}

/** A charge that a product may carry. A line carries it by giving all its options that have no default. */
export interface CatalogueCharge extends NumberOptions {
  readonly productType: string
  /** It is paid once for a job, and not for each unit. */
  readonly once: boolean
  readonly options: OptionValues
  /** These three only where the list gives them. */
  readonly pricedAs?: PricedAs
  readonly defaultOptions?: Readonly<Record<string, string>>
  readonly countedPer?: ReadonlyArray<string>
}

/** A product that can be ordered, with every value of its options. Not every combination need have a price. */
export interface CatalogueProduct extends NumberOptions {
  readonly productType: string
  readonly options: OptionValues
  readonly charges: ReadonlyArray<CatalogueCharge>
}

function* optionsOf(product: Product): Work<OptionValues> {
  const offered = yield* offeredValuesWork(product)
  return optionValuesOf(product, (level) => [...(offered[level]?.values() ?? [])])
}

const numberOptionsOf = (product: Product): NumberOptions => {
  const { multipliedBy, bandedBy } = product.terms
  const spelled = (name: string): string => product.optionNames[levelOf(product, name)] ?? name
  return {
    ...(multipliedBy && { multipliedBy: multipliedBy.names.map(spelled) }),
    ...(bandedBy && { bandedBy: bandedBy.names.map(spelled) }),
  }
}

/** A default is spelled as its value is in `options`, so that a page can find it there. */
const defaultsOf = (charge: Product): Record<string, string> => {
  const { names, keys } = neededBy(charge)
  return Object.fromEntries(
    names.flatMap((name, at) => {
      const value = charge.terms.defaults.get(keys[at] ?? "")
      return value === undefined
        ? []
        : [[name, spell(keptOfferedValues(charge)[levelOf(charge, name)], value)]]
    }),
  )
}

const chargeOf = (charge: Product, options: OptionValues): CatalogueCharge => {
  const { isOnce: once, defaults, countedPer, pricedAs } = charge.terms
  return {
    productType: charge.productType,
    once,
    options,
    ...numberOptionsOf(charge),
    ...(pricedAs && { pricedAs }),
    ...(defaults.size > 0 && { defaultOptions: defaultsOf(charge) }),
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
    listed.push({ productType: product.productType, options, ...numberOptionsOf(product), charges: own })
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
