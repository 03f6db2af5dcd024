import type { FileSystem } from "@effect/platform/FileSystem"
import type * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import { decodeBasePrices, decodeKeptList } from "../decode/Decode.js"
import type { PriceError, ReadError, TreeError } from "../domain/Errors.js"
import type { BasePrices, Cart, CartLine, Quote, QuoteLine } from "../domain/Model.js"
import { firstError, type Rejected, type ReportOptions } from "../domain/Rejected.js"
import { noteDiscountsOption } from "../pipeline/Discounts.js"
import type { PricingOptions } from "../pipeline/PriceFiles.js"
import { noteCharges, readDiscounts } from "../pipeline/ReadFiles.js"
import * as Source from "../pipeline/source/Source.js"
import { Watch } from "../pipeline/source/WholeFile.js"
import { priceCartAll, priceLine } from "../pricing/Price.js"
import { checkRules, type QuoteOptions, quoteOptionsIn } from "../pricing/Rules.js"
import { isPlainObject } from "../support/Objects.js"
import type { BuildOptions } from "../tree/Build.js"
import { treeOfDecoded } from "../tree/Build.js"
import type * as PriceTree from "../tree/PriceTree.js"
import { environment } from "./Environment.js"
import { type LastGood, ofKeptList } from "./LastGood.js"
import { PriceReloader, type ReloadOptions } from "./Reloader.js"
import type { BuiltList } from "./reloading/Candidates.js"
import { startReloading } from "./reloading/Reloading.js"
import { noteLogger, span, withCartMetrics } from "./Telemetry.js"

/** What `Pricing` offers: the pricing programs, bound to a list and the layer's options. */
export interface PricingService {
  readonly priceLine: (line: CartLine) => Effect.Effect<QuoteLine, PriceError>
  readonly priceCart: (cart: Cart) => Effect.Effect<Quote, PriceError>
  readonly priceCartAll: (cart: Cart, options?: ReportOptions) => Effect.Effect<Quote, Rejected<PriceError>>
  /** The tree in use now, for the programs that take one. */
  readonly tree: Effect.Effect<PriceTree.PriceTree>
  /** What `Pricing.options` yields. */
  readonly options: QuoteOptions
}

// Each call takes the tree once, so a cart is priced wholly by one list.
const makeService = (
  tree: Effect.Effect<PriceTree.PriceTree>,
  layerOptions: PricingOptions,
): PricingService => {
  const options = Object.freeze(quoteOptionsIn(layerOptions))
  const priceAll: PricingService["priceCartAll"] = (cart, reportOptions) =>
    Effect.flatMap(tree, (current) =>
      priceCartAll(current, cart, { ...options, maxErrors: reportOptions?.maxErrors }),
    ).pipe(withCartMetrics, span("cart", { lines: cart?.length }))
  return {
    priceLine: (line) => Effect.flatMap(tree, (current) => priceLine(current, line, options)),
    priceCart: (cart) => firstError(priceAll(cart, { maxErrors: 1 })),
    priceCartAll: priceAll,
    tree,
    options,
  }
}

const isSource = (input: unknown): input is Source.Source =>
  isPlainObject(input) && typeof input.name === "string" && typeof input.text === "string" && "value" in input

const build = (
  input: unknown,
  options: PricingOptions & BuildOptions,
): Effect.Effect<BuiltList, TreeError> => {
  const value = isSource(input) ? input.value : input
  const built = Effect.flatMap(
    options.isKept ? decodeKeptList(value) : decodeBasePrices(value, options),
    (prices) =>
      Effect.map(firstError(treeOfDecoded(prices, { ...options, maxErrors: 1 })), (tree) => ({
        prices,
        tree,
      })),
  )
  const located = isSource(input) ? Source.locate(input)(built) : built
  return Effect.tap(span("build")(located), ({ tree }) =>
    noteCharges(tree, isSource(input) ? input : undefined),
  )
}

/** A misspelled option fails the layer, and not each cart. */
const checkOptions = (tree: PriceTree.PriceTree, options: PricingOptions) =>
  Effect.zipRight(checkRules(tree, options), noteDiscountsOption(tree, options))

const buildKept = <E, R>(store: LastGood<E, R> | undefined, options: PricingOptions) =>
  Effect.gen(function* () {
    const kept = store ? yield* Effect.scoped(store.load) : Option.none()
    if (Option.isNone(kept)) return undefined
    const { tree } = yield* Effect.mapError(build(kept.value, { ...options, isKept: true }), ofKeptList)
    yield* checkOptions(tree, options)
    return tree
  })

const buildAndCheck = (input: unknown, options: PricingOptions) =>
  Effect.tap(build(input, options), ({ tree }) => checkOptions(tree, options))

const loadAndBuild = <E, R>(source: Effect.Effect<unknown, E, R>, options: PricingOptions) =>
  Effect.flatMap(span("load")(source), (input) => buildAndCheck(input, options))

const layerOf = <E, R>(
  load: (options: PricingOptions) => Effect.Effect<BuiltList, E, R>,
  options: PricingOptions,
) =>
  Layer.effect(
    Pricing,
    Effect.map(
      Effect.suspend(() => noteLogger()(load(options))),
      ({ tree }) => makeService(Effect.succeed(tree), options),
    ),
  )

/**
 * Prices lines and carts against a tree that its layer has built.
 *
 * @example
 * Effect.flatMap(Pricing, (pricing) => pricing.priceCart(cart)).pipe(Effect.provide(Pricing.layer(prices)))
 */
export class Pricing extends Context.Tag("cart-pricer/Pricing")<Pricing, PricingService>() {
  /**
   * The layer's `QuoteOptions`, so that a program that is given `pricing.tree`
   * prices as the service does.
   *
   * @example
   * explainCart(yield* pricing.tree, cart, yield* Pricing.options)
   */
  static readonly options: Effect.Effect<QuoteOptions, never, Pricing> = Effect.map(
    Pricing,
    ({ options }) => options,
  )

  /** From a list in memory. */
  static layer(prices: BasePrices, options: PricingOptions = {}): Layer.Layer<Pricing, TreeError> {
    return layerOf((given) => buildAndCheck(prices, given), options)
  }

  /** From any Effect that yields a price list, decoded or not. If it yields a `Source`, errors are located. */
  static layerEffect<E, R>(
    source: Effect.Effect<unknown, E, R>,
    options: PricingOptions = {},
  ): Layer.Layer<Pricing, E | TreeError, R> {
    return layerOf((given) => loadAndBuild(source, given), options)
  }

  /** From a file. An error has its file, line and column. */
  static layerFile(
    path: string,
    options: PricingOptions = {},
  ): Layer.Layer<Pricing, ReadError | TreeError, FileSystem> {
    return Pricing.layerEffect(Source.read(path), options)
  }

  /**
   * From the file that `Config` names. By default that is `CART_PRICER_PRICES`, with the optional
   * `CART_PRICER_ROUNDING`, `CART_PRICER_COUNT_BY`, `CART_PRICER_COUNT_PER`, `CART_PRICER_ALLOW_OPTIONS` and `CART_PRICER_IGNORE` (names
   * with commas between them), `CART_PRICER_STRICT_OPTIONS`, `CART_PRICER_DISCOUNTS` (a file) and `CART_PRICER_EXACT_NAMES`.
   * An empty value counts as unset.
   */
  static layerConfig(
    config?: Config.Config<
      PricingOptions & { readonly path: string; readonly discountsPath?: string | undefined }
    >,
  ): Layer.Layer<Pricing, ConfigError | ReadError | TreeError, FileSystem> {
    return Layer.unwrapEffect(
      Effect.gen(function* () {
        const { path, discountsPath, ...options } = yield* config ?? environment
        const discounts =
          discountsPath === undefined ? options.discounts : yield* readDiscounts(discountsPath, options)
        return Pricing.layerFile(path, { ...options, discounts })
      }),
    )
  }

  /**
   * Like `layerEffect`, and runs the source again on the schedule, if there is one, and on
   * `PriceReloader`'s demand. Only a good list replaces the one in use. What the source acquires is
   * released after each load.
   *
   * @example
   * Pricing.layerReloading(Source.read("prices.json"), {
   *   schedule: Schedule.spaced("5 seconds"),
   *   version: PriceReloader.fileVersion("prices.json"),
   *   accept: PriceReloader.acceptWithin({ maxDroppedShare: 0.5, maxPriceFactor: 10 }),
   *   lastGood: PriceReloader.lastGoodFile("state/prices.json"),
   * })
   */
  static layerReloading<
    E,
    R,
    RSchedule = never,
    EVersion = never,
    RVersion = never,
    RAccept = never,
    EKept = never,
    RKept = never,
  >(
    source: Effect.Effect<unknown, E, R>,
    options: PricingOptions & ReloadOptions<RSchedule, EVersion, RVersion, RAccept, EKept, RKept> = {},
  ): Layer.Layer<
    Pricing | PriceReloader,
    E | EVersion | EKept | TreeError,
    Exclude<R | RSchedule | RVersion | RAccept | RKept, Scope.Scope>
  > {
    const watched = Effect.provideService(source, Watch, options)
    const reloading = Effect.suspend(() => {
      const logNewNotes = noteLogger()
      return startReloading<E | EVersion | EKept | TreeError, R | RSchedule | RVersion | RAccept | RKept>(
        Effect.scoped(logNewNotes(loadAndBuild(watched, options))),
        logNewNotes(buildKept(options.lastGood, options)),
        options,
      )
    })
    return Layer.scopedContext(
      Effect.map(reloading, ({ tree, ...reloader }) =>
        Context.make(Pricing, makeService(tree, options)).pipe(Context.add(PriceReloader, reloader)),
      ),
    )
  }
}
