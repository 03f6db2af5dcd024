import { rmSync, writeFileSync } from "node:fs"
import { Readable } from "node:stream"
import { expect, it } from "@effect/vitest"
import { buildSync } from "esbuild"
import { line, row, toFile } from "../helpers/Data.js"
import { scratch, start } from "../helpers/Process.js"
import { times } from "../helpers/Sequences.js"

/** Through tsx, each start takes seconds. `npm run test:package` starts the example that way, as a user does. */
const bundled = "reports/examples"
buildSync({
  entryPoints: ["examples/checkout.ts", "examples/checkout-client.ts"],
  bundle: true,
  platform: "node",
  format: "esm",
  // This bundles the source, which imports jsonc-parser. Only its ES modules can be bundled.
  mainFields: ["module", "main"],
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url)',
  },
  outdir: bundled,
})

const cheap = toFile([row("mug", {}, 1000), row("pin", {}, 1)])
const dear = toFile([row("mug", {}, 2000), row("pin", {}, 2)])
const cart = toFile([line("mug"), line("pin")])

const serve = async (changes: NodeJS.ProcessEnv = {}) => {
  const file = scratch("prices.json")
  writeFileSync(file, cheap)
  const settings = {
    PORT: "0",
    PRICES: file,
    LAST_GOOD: scratch("kept.json"),
    RELOAD_EVERY: "5 millis",
    ...changes,
  }
  const { child, printed } = start(process.execPath, [`${bundled}/checkout.js`], settings)
  const [address] = await printed(/http:\/\/127\.0\.0\.1:\d+/)
  const post = async (body: string | Uint8Array | Readable, path = "quote") => {
    const response = await fetch(`${address}/${path}`, { method: "POST", body, duplex: "half" })
    return { status: response.status, body: Object(await response.json()) }
  }
  return { address, child, file, printed, post }
}

it("answers 200, 422, 400 and 413", async () => {
  const { post } = await serve()
  const refused = (status: number, error: object) => ({ status, body: { errors: [error], omitted: 0 } })
  expect(await post(cart.padEnd(2 ** 20))).toMatchObject({
    status: 200,
    body: { total: 1001, "base-total": 1001 },
  })
  expect(await post(toFile([line("cap")]))).toMatchObject(refused(422, { _tag: "MissingBasePrice", line: 2 }))
  expect(await post("[1]")).toMatchObject(refused(422, { _tag: "InvalidShape" }))
  expect(await post("[{")).toMatchObject(refused(400, { _tag: "InvalidJson" }))
  expect(await post(Uint8Array.of(0xe9, 0x5d))).toMatchObject(refused(400, { _tag: "InvalidEncoding" }))
  expect(await post(cart.padEnd(2 ** 20 + 1))).toMatchObject(refused(413, { maximum: 2 ** 20 }))
  const chunked = Readable.from(times(64, () => Buffer.alloc(65_536, " ")))
  expect(await post(chunked)).toMatchObject(refused(413, { _tag: "LimitExceeded" }))
  expect((await post(cart)).status).toBe(200)
})

it("has an OpenAPI page and a typed client, and keeps an empty list from going live", async () => {
  const { address = "", file, printed, post } = await serve()
  const { paths } = Object(await (await fetch(`${address}/openapi.json`)).json())
  expect(Object.keys(paths["/quote"].post.responses)).toEqual(["200", "400", "413", "422"])
  expect(await (await fetch(`${address}/docs`)).text()).toContain("artist-markup")
  const client = start(process.execPath, [`${bundled}/checkout-client.js`], {
    PORT: new URL(address).port,
  })
  expect((await client.ended).stdout).toContain('no product type "sticker"')
  writeFileSync(file, "[]")
  await printed(/drops 2 of 2 products/)
  expect((await post(cart)).body.total).toBe(1001)
})

it("serves the catalogue, also to the typed client", async () => {
  const { address = "" } = await serve({ PRICES: "examples/prices.json" })
  const offer = async (choice: object) => {
    const headers = { "content-type": "application/json" }
    const response = await fetch(`${address}/offer`, {
      method: "POST",
      headers,
      body: JSON.stringify(choice),
    })
    return { status: response.status, ...Object(await response.json()) }
  }
  const client = start(process.execPath, [`${bundled}/checkout-client.js`], {
    PORT: new URL(address).port,
  })
  expect(Object(await (await fetch(`${address}/products`)).json())[0]).toEqual({
    "product-type": "leggings",
    options: {},
    charges: [],
  })
  expect(
    await offer({ "product-type": "hoodie", options: { size: "large" }, "artist-markup": 25 }),
  ).toMatchObject({ status: 200, lowest: 4810, highest: 5265 })
  expect(await offer({ "product-type": "hoodie", options: { size: "9xl" } })).toMatchObject({
    status: 422,
    _tag: "InvalidOption",
  })
  const { paths } = Object(await (await fetch(`${address}/openapi.json`)).json())
  expect(Object.keys(paths)).toEqual(["/products", "/offer", "/price-table", "/quote", "/health"])
  expect((await client.ended).stdout).toBe(
    "The shop sells: leggings, sticker, hoodie.\nThat is 2187 cents. Stickers start at 276 cents.\n",
  )
})

it("reads names, values and bad bodies alike at every endpoint", async () => {
  const { address, post } = await serve({ PRICES: "fixtures/printer/prices.json" })
  const request = {
    product_type: "Tee",
    options: { size: "m", "Front Inks": 1, "back-inks": null },
    artist_markup: 20,
  }
  const ask = (choice: object) =>
    Promise.all([
      post(JSON.stringify([{ ...choice, quantity: 24 }])),
      post(JSON.stringify(choice), "offer"),
      post(JSON.stringify(choice), "price-table"),
    ])
  expect((await ask(request)).map(({ body }) => body)).toMatchObject([
    { total: 24 * (480 + 243) + 2500, lines: [{ "unit-price": 480 }] },
    { lowest: 480 },
    [
      { "for-quantity": { from: 24, to: 71 }, "unit-price": 480 + 243, "once-total": 2500 },
      { "unit-price": 480 + 171 },
    ],
  ])
  const refusals = await ask({ ...request, artist_markup: 0.2 })
  expect(refusals.map(({ status, body }) => [status, (body.errors?.[0] ?? body)._tag])).toEqual(
    times(3, () => [422, "InvalidShape"]),
  )

  const { paths } = Object(await (await fetch(`${address}/openapi.json`)).json())
  for (const path of ["quote", "offer", "price-table"]) {
    expect(await post("{", path)).toMatchObject({ status: 400, body: { errors: [{ _tag: "InvalidJson" }] } })
    expect(await post("{}".padEnd(1_200_000), path)).toMatchObject({
      status: 413,
      body: { errors: [{ limit: "file-size" }] },
    })
    expect(Object.keys(paths[`/${path}`].post.responses)).toEqual(["200", "400", "413", "422"])
  }
})

it("is healthy until a reload fails, or none has been tried for too long", async () => {
  const healthOf = async (address = "") => {
    const response = await fetch(`${address}/health`)
    return { status: response.status, ...Object(await response.json()) }
  }
  const { address, file, printed } = await serve()
  expect(await healthOf(address)).toMatchObject({ status: 200, checkedAt: expect.any(Number) })
  writeFileSync(file, "[")
  await printed(/was not reloaded/)
  expect(await healthOf(address)).toMatchObject({ status: 503, reason: "The last reload failed." })
  const idle = await serve({ RELOAD_EVERY: "1 hour", STALE_AFTER: "0 millis" })
  expect(await healthOf(idle.address)).toMatchObject({
    status: 503,
    reason: expect.stringContaining("checked"),
  })
})

it("a refused sheet stays refused after a restart, until it is corrected or the operator forces it", async () => {
  const settings = { PRICES: scratch("prices.csv"), LAST_GOOD: scratch("kept.json") }
  const mugAt = (price: string) => writeFileSync(settings.PRICES, `Product,Size,Price\nmug,s,${price}\n`)
  const mug = toFile([line("mug", { size: "s" })])
  mugAt("$10.00")
  const before = await serve(settings)
  expect(JSON.stringify(await before.post(toFile([line("mug")])))).toMatch(/^(?!.*--).*422.*InvalidOption/)
  mugAt("$0.10")
  await before.printed(/from 1000 to 10,/)
  before.child.kill("SIGKILL")

  const { address, child, post, printed } = await serve(settings)
  const answers = async () => [(await post(mug)).body.total, (await fetch(`${address}/health`)).status]
  expect(await answers()).toEqual([1000, 503])
  mugAt("$11.00")
  await printed(/up to date again/)
  expect(await answers()).toEqual([1100, 200])

  mugAt("$99.00")
  await printed(/from 1100 to 9900,/)
  child.kill("SIGUSR2")
  await printed(/to 9900,.*up to date again/s)
  expect(await answers()).toEqual([9900, 200])
})

it("prices 5,000 requests wholly by one list each, while the file is swapped and broken", async () => {
  const { file, printed, post } = await serve()
  // The broken one is cut off after a whole first row at a third price.
  const contents = [dear, toFile([row("mug", {}, 3000), row("pin", {}, 3)]).slice(0, 60), cheap, undefined]
  const outcomes: Array<string> = []
  let sent = 0
  const client = async () => {
    while (sent < 5000) {
      if (sent++ % 100 === 0) {
        const content = contents[Math.floor(sent / 100) % contents.length]
        if (content === undefined) rmSync(file)
        else writeFileSync(file, content)
      }
      const { status, body } = await post(cart)
      outcomes.push(`${status} ${body.total}`)
    }
  }
  await Promise.all(times(8, client))
  expect(outcomes).toHaveLength(5000)
  expect(new Set(outcomes)).toEqual(new Set(["200 1001", "200 2002"]))
  await printed(/was not reloaded.*cut off/)
})
