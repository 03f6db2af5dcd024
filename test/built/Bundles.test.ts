import { readFileSync } from "node:fs"
import { runInNewContext } from "node:vm"
import { expect, it } from "@effect/vitest"
import { buildSync } from "esbuild"
import { bin, scratch, start } from "../helpers/Process.js"

it("the library bundles for browsers, and prices a cart without Node", async () => {
  const contents = `
    import { decodeCart, Pricing, Source } from "./dist/index.js"
    import * as Sheets from "./dist/sheets.js"
    import { Effect } from "effect"

    const lines = '{"product-type": "mug", "artist-markup": 35, "quantity": 2},'.repeat(5000)
    const total = Effect.gen(function* () {
      const source = yield* Source.parse("cart", new TextEncoder().encode("[" + lines + "]"))
      const pricing = yield* Pricing
      return (yield* pricing.priceCart(yield* decodeCart(source.value))).total
    })
    const prices = Pricing.layerEffect(Sheets.parse("prices", new TextEncoder().encode("Product,Price\\nmug,13.50")))
    finish(Effect.runPromise(Effect.provide(total, prices)))`
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    platform: "browser",
    write: false,
  })
  const browser = { URL, TextDecoder, TextEncoder, AbortController, setTimeout, clearTimeout, console }
  const total = new Promise((finish) => runInNewContext(outputFiles[0]?.text ?? "", { ...browser, finish }))
  expect(await total).toBe(3646 * 5000)
})

it("the main entry loads no code for sheets", () => {
  const forSheetsIn = (entry: string) => {
    const { metafile } = buildSync({
      entryPoints: [entry],
      bundle: true,
      write: false,
      metafile: true,
      external: ["effect", "@effect/*"],
    })
    return Object.keys(metafile.inputs).filter((path) =>
      /sheets|book|papaparse|fflate|saxen|crc-32|numfmt/i.test(path),
    )
  }
  expect(forSheetsIn("dist/index.js")).toEqual([])
  expect(forSheetsIn("dist/sheets.js")).toContain("dist/sheets/read/Parse.js")
})

it("a list that is no price book loads no code for books", async () => {
  const { metafile } = buildSync({
    entryPoints: ["dist/sheets.js"],
    bundle: true,
    write: false,
    metafile: true,
    external: ["effect", "@effect/*"],
  })
  const loaded = new Set(["dist/sheets.js"])
  for (const path of loaded)
    for (const each of metafile.inputs[path]?.imports ?? [])
      if (each.kind === "import-statement") loaded.add(each.path)
  expect([...loaded].filter((path) => /\/books?\//.test(path))).toEqual([])
  expect([loaded.has("dist/sheets/read/Parse.js"), "dist/book/Keys.js" in metafile.inputs]).toEqual([
    true,
    true,
  ])
})

it("`--help` and `--version` load no Effect", async () => {
  const program = `
    process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))))
    require(process.argv[1])`
  const loadsEffect = async (...args: ReadonlyArray<string>) => {
    const { stderr } = await start(process.execPath, ["-e", program, bin, ...args]).ended
    const files: Array<string> = JSON.parse(stderr)
    return files.some((file) => readFileSync(file, "utf8").includes("effect/Effect"))
  }
  expect(await loadsEffect("--help")).toBe(false)
  expect(await loadsEffect("--version")).toBe(false)
  expect(await loadsEffect("tree", "fixtures/printer/prices.json")).toBe(true)
})

it("the main entry also loads from a host's bundle for Node", async () => {
  const outfile = scratch("host.cjs")
  const contents = `
    import { Source } from "./dist/index.js"
    import { Effect } from "effect"
    console.log(Effect.runSync(Effect.flip(Source.parse("cart", "["))).reason)`
  buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, platform: "node", outfile })
  expect(await start(process.execPath, [outfile]).ended).toEqual({
    status: 0,
    stdout: "CutOff\n",
    stderr: "",
  })
})

it("where intrinsics are frozen, a bad list is an expected error and reloading goes on", async () => {
  const program = `
    import { PriceReloader, Pricing } from "cart-pricer"
    import { Effect, Logger } from "effect"
    const prices = [1, -1, 2]
    const source = Effect.sync(() => [{ productType: "mug", options: {}, basePrice: prices.shift() }])
    await Effect.runPromise(Effect.gen(function* () {
      const { reload } = yield* PriceReloader
      console.log((yield* Effect.flip(reload)).cause._tag)
      yield* reload
      console.log((yield* (yield* Pricing).priceLine({ productType: "mug", artistMarkup: 0, quantity: 1 })).total)
    }).pipe(Effect.provide([Pricing.layerReloading(source), Logger.remove(Logger.defaultLogger)])))`
  const { ended } = start(process.execPath, ["--frozen-intrinsics", "--input-type=module", "-e", program])
  expect(await ended).toMatchObject({ status: 0, stdout: "InvalidShape\n2\n" })
})
