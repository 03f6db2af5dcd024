import type { FileSystem } from "@effect/platform/FileSystem"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Schedule from "effect/Schedule"
import { decodeBasePrices } from "../decode/Decode.js"
import type { PriceError, ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { roundings } from "../domain/Money.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import type { PricingOptions } from "../pipeline/PriceFiles.js"
import * as Source from "../pipeline/Source.js"
import { priceCartAll, priceLine } from "../pricing/Price.js"
import * as PriceTree from "../tree/PriceTree.js"
import { makeReloader, PriceReloader } from "./Reloader.js"
import { countCart, span } from "./Telemetry.js"

export interface PricingService {
  readonly priceLine: (line: CartLine) => Effect.Effect<QuoteLine, PriceError>
  readonly priceCart: (cart: Cart) => Effect.Effect<Quote, PriceError>
  readonly priceCartAll: (cart: Cart, options?: ReportOptions) => Effect.Effect<Quote, Rejected<PriceError>>
  /** The tree in use now, for the programs that take one. */
  readonly tree: Effect.Effect<PriceTree.PriceTree>
}

// Each call takes the tree once, so a cart is priced wholly by one list.
const makeService = (
  tree: Effect.Effect<PriceTree.PriceTree>,
  { rounding }: PricingOptions,
): PricingService => {
  const priceAll: PricingService["priceCartAll"] = (cart, options) =>
    Effect.flatMap(tree, (current) =>
      priceCartAll(current, cart, { maxErrors: options?.maxErrors, rounding }),
    ).pipe(countCart, span("cart", { lines: cart.length }))
  return {
    priceLine: (line) => Effect.flatMap(tree, (current) => priceLine(current, line, { rounding })),
    priceCart: (cart) => firstError(priceAll(cart, { maxErrors: 1 })),
    priceCartAll: priceAll,
    tree,
  }
}

const build = (input: unknown, options: PricingOptions): Effect.Effect<PriceTree.PriceTree, TreeError> =>
  decodeBasePrices(input).pipe(
    Effect.flatMap((prices) => PriceTree.make(prices, options)),
    span("build"),
  )

const loadAndBuild = <E, R>(source: Effect.Effect<unknown, E, R>, options: PricingOptions) =>
  Effect.flatMap(span("load")(source), (input) => build(input, options))

const layerOf = <E, R>(load: Effect.Effect<PriceTree.PriceTree, E, R>, options: PricingOptions) =>
  Layer.effect(
    Pricing,
    Effect.map(load, (tree) => makeService(Effect.succeed(tree), options)),
  )

const settings = Config.all({
  path: Config.nonEmptyString("PRICES"),
  rounding: Config.literal(...roundings)("ROUNDING").pipe(Config.withDefault(undefined)),
  exactNames: Config.boolean("EXACT_NAMES").pipe(Config.withDefault(undefined)),
}).pipe(Config.nested("CART_PRICER"))

/** Prices lines and carts against a tree that its layer has built. */
export class Pricing extends Context.Tag("cart-pricer/Pricing")<Pricing, PricingService>() {
  /** From a list in memory. */
  static layer(prices: BasePrices, options: PricingOptions = {}): Layer.Layer<Pricing, TreeError> {
    return layerOf(build(prices, options), options)
  }

  /** From any Effect that yields a price list, decoded or not. */
  static layerEffect<E, R>(
    source: Effect.Effect<unknown, E, R>,
    options: PricingOptions = {},
  ): Layer.Layer<Pricing, E | TreeError, R> {
    return layerOf(loadAndBuild(source, options), options)
  }

  /** From a file. An error has its file, line and column. */
  static layerFile(
    path: string,
    options: PricingOptions = {},
  ): Layer.Layer<Pricing, ReadError | TreeError, FileSystem> {
    const load = Effect.flatMap(span("load")(Source.read(path)), (source) =>
      Source.locate(source)(build(source.value, options)),
    )
    return layerOf(load, options)
  }

  /**
   * From the file that `Config` names. By default that is `CART_PRICER_PRICES`, with the optional
   * `CART_PRICER_ROUNDING` and `CART_PRICER_EXACT_NAMES`.
   */
  static layerConfig(
    config: Config.Config<PricingOptions & { readonly path: string }> = settings,
  ): Layer.Layer<Pricing, ConfigError | ReadError | TreeError, FileSystem> {
    return Layer.unwrapEffect(Effect.map(config, (options) => Pricing.layerFile(options.path, options)))
  }

  /**
   * Like `layerEffect`, and runs the source again on the schedule, if there is one, and on
   * `PriceReloader`'s demand. Only a good list replaces the one in use.
   */
  static layerReloading<E, R, R2 = never>(
    source: Effect.Effect<unknown, E, R>,
    options: PricingOptions & {
      readonly schedule?: Schedule.Schedule<unknown, unknown, R2> | undefined
    } = {},
  ): Layer.Layer<Pricing | PriceReloader, E | TreeError, R | R2> {
    return Layer.scopedContext(
      Effect.map(makeReloader(loadAndBuild(source, options), options.schedule), ({ tree, reload, status }) =>
        Context.make(Pricing, makeService(tree, options)).pipe(
          Context.add(PriceReloader, { reload, status }),
        ),
      ),
    )
  }
}
