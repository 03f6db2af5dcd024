// A host that starts from one list, reloads another under `acceptWithin`, and then prices with what it has.
// `limits.ts` runs it as a process: node guarded-reload.ts OLD NEW
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import type * as Library from "../src/index.js"
import { built } from "./measure.js"

const { PriceReloader, Pricing, Source }: typeof Library = await import(built("index"))

const paths = process.argv.slice(2, 4)
const source = Effect.suspend(() => Source.read(paths.shift() ?? ""))
const accept = PriceReloader.acceptWithin({ maxUnpricedShare: 0.1 })

const host = Effect.gen(function* () {
  const [pricing, reloader] = [yield* Pricing, yield* PriceReloader]
  const before = yield* pricing.tree
  const failure = yield* Effect.flip(reloader.reload)
  console.error(failure.message)
  process.exitCode = (yield* pricing.tree) === before ? 1 : 70
})

await host.pipe(
  Effect.provide(Pricing.layerReloading(source, { accept })),
  Effect.provide([NodeFileSystem.layer, Logger.remove(Logger.defaultLogger)]),
  Effect.runPromise,
)
