// `npm run typecheck` proves these: each stage lists exactly the errors it can raise and what it needs.
import type { FileSystem } from "@effect/platform/FileSystem"
import type * as C from "cart-pricer"
import type { ConfigError, Effect, Layer, Stream } from "effect"
import { expectTypeOf } from "vitest"

type Stage = (...args: never) => Effect.Effect<unknown, unknown, unknown>
type Failure<F extends Stage> = Effect.Effect.Error<ReturnType<F>>
type Needs<F extends Stage> = Effect.Effect.Context<ReturnType<F>>

type Reading = C.FileNotReadable | C.LimitExceeded | C.InvalidEncoding | C.InvalidJson | C.InvalidShape
type Building = C.InvalidShape | C.InconsistentOptions | C.ConflictingBasePrice | C.LimitExceeded
type Finding = C.MissingBasePrice | C.InvalidOption | C.InvalidShape
type Totalling = Finding | C.AmountTooLarge

expectTypeOf<Failure<typeof C.readCart>>().toEqualTypeOf<Reading>()
expectTypeOf<Failure<typeof C.readBasePrices>>().toEqualTypeOf<Reading>()
expectTypeOf<Failure<typeof C.readDiscounts>>().toEqualTypeOf<Reading>()
expectTypeOf<Failure<typeof C.decodeDiscounts>>().toEqualTypeOf<C.InvalidShape>()
expectTypeOf<Failure<typeof C.decodeCart>>().toEqualTypeOf<C.InvalidShape>()
expectTypeOf<Failure<typeof C.decodeBasePrices>>().toEqualTypeOf<C.InvalidShape>()
expectTypeOf<Failure<typeof C.PriceTree.make>>().toEqualTypeOf<Building>()
expectTypeOf<Failure<typeof C.PriceTree.lookup>>().toEqualTypeOf<Finding>()
expectTypeOf<Failure<typeof C.priceLine>>().toEqualTypeOf<Totalling>()
expectTypeOf<Failure<typeof C.priceCart>>().toEqualTypeOf<Totalling>()
expectTypeOf<Failure<typeof C.priceCartAll>>().toEqualTypeOf<C.Rejected<Totalling>>()
expectTypeOf<Failure<typeof C.priceFiles>>().toEqualTypeOf<Reading | Building | Totalling>()
expectTypeOf<Failure<typeof C.checkFile>>().toBeNever()
expectTypeOf<Failure<typeof C.diffPrices>>().toEqualTypeOf<C.LimitExceeded>()

expectTypeOf<
  Needs<typeof C.readCart | typeof C.readBasePrices | typeof C.priceFiles>
>().toEqualTypeOf<FileSystem>()
expectTypeOf<Needs<typeof C.decodeCart | typeof C.PriceTree.make | typeof C.priceCart>>().toBeNever()

expectTypeOf<{ readonly _tag: "PriceTree" }>().not.toExtend<C.PriceTree.PriceTree>()

declare const library: typeof C
declare const tree: C.PriceTree.PriceTree
declare const query: Effect.Effect<C.BasePrices, "timeout", "database">
declare const queue: Stream.Stream<C.Cart, "closed", "broker">

expectTypeOf(library.Pricing.layerEffect(query)).toEqualTypeOf<
  Layer.Layer<C.Pricing, "timeout" | Building, "database">
>()
expectTypeOf(library.Pricing.layerReloading(query)).toEqualTypeOf<
  Layer.Layer<C.Pricing | C.PriceReloader, "timeout" | Building, "database">
>()
expectTypeOf(library.Pricing.layerConfig()).toEqualTypeOf<
  Layer.Layer<C.Pricing, ConfigError.ConfigError | Reading | Building, FileSystem>
>()
expectTypeOf(library.priceCarts(tree)(queue)).toEqualTypeOf<Stream.Stream<C.CartResult, "closed", "broker">>()

declare const store: C.LastGood<"unreachable", "cache">

expectTypeOf(library.Pricing.layerReloading(query, { lastGood: store })).toEqualTypeOf<
  Layer.Layer<C.Pricing | C.PriceReloader, "timeout" | "unreachable" | Building, "database" | "cache">
>()
expectTypeOf(
  library.Pricing.layerReloading(query, { lastGood: library.PriceReloader.lastGoodFile("kept.json") }),
).toEqualTypeOf<
  Layer.Layer<C.Pricing | C.PriceReloader, "timeout" | Reading | Building, "database" | FileSystem>
>()
expectTypeOf(
  library.Pricing.layerReloading<"timeout", "database", never, never, never, never>(query, {}),
).toEqualTypeOf<Layer.Layer<C.Pricing | C.PriceReloader, "timeout" | Building, "database">>()
