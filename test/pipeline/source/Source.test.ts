import { execFileSync } from "node:child_process"
import { writeFile } from "node:fs/promises"
import { SystemError } from "@effect/platform/Error"
import * as FileSystem from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { describe, expect, it } from "@effect/vitest"
import {
  MissingBasePrice,
  priceCartAll,
  priceJsonLines,
  Rejected,
  Report,
  readBasePrices,
  readCart,
  Source,
} from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { line, shop, toFile, treeOf } from "../../helpers/Data.js"
import { withFiles } from "../../helpers/Files.js"
import { scratch } from "../../helpers/Process.js"
import { times } from "../../helpers/Sequences.js"

describe("reading", () => {
  it.effect.each([
    { path: "fixtures/absent.json", reason: "NotFound", words: "no such file" },
    { path: "fixtures", reason: "Directory", words: "directory" },
    { path: "package.json/x", reason: "Other", words: "not a directory" },
  ])("says why $path cannot be read", ({ path, reason, words }) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(readCart(path))
      expect(error).toMatchObject({ _tag: "FileNotReadable", file: path, reason })
      expect(error.message).toContain(words)
    }).pipe(Effect.provide(NodeFileSystem.layer)),
  )

  it.effect("says when permission is denied", () =>
    Effect.gen(function* () {
      const denied = new SystemError({ reason: "PermissionDenied", module: "FileSystem", method: "readFile" })
      const error = yield* Effect.flip(
        Effect.provide(readCart("f"), FileSystem.layerNoop({ open: () => denied })),
      )
      expect(error.message).toBe('Cannot read "f": permission is denied. Get read access to it.')
    }),
  )

  it.scoped("refuses a huge file by its size alone", () =>
    Effect.gen(function* () {
      const fs = yield* FileSystem.FileSystem
      const file = yield* fs.makeTempFileScoped()
      yield* fs.truncate(file, 2 ** 33)
      expect(yield* Effect.flip(readCart(file))).toMatchObject({ limit: "file-size", file })
    }).pipe(Effect.provide(NodeFileSystem.layer)),
  )

  it("reads a named pipe with the stock file system, and stops on an endless device", async () => {
    const read = (path: string) =>
      Effect.runPromise(Effect.provide(Effect.merge(readCart(path)), NodeFileSystem.layer))
    const pipe = scratch("pipe")
    execFileSync("mkfifo", [pipe])
    const cart = times(5000, () => line("mug"))
    expect((await Promise.all([read(pipe), writeFile(pipe, toFile(cart))]))[0]).toEqual(cart)
    expect(await read("/dev/zero")).toMatchObject({ limit: "file-size" })
  })

  it.effect("keeps no chunk that its producer fills again", () =>
    Effect.gen(function* () {
      const text = JSON.stringify([line("leggings")])
      const buffer = Buffer.alloc(3)
      const chunks = (bytes: Buffer) =>
        Stream.mapEffect(Stream.range(0, Math.floor(bytes.length / 3), 1), (index) =>
          Effect.sync(() => buffer.subarray(0, bytes.copy(buffer, 0, 3 * index))),
        )
      for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le")]) {
        expect((yield* Source.fromStream("f", chunks(bytes))).text).toBe(text)
        const results = yield* Stream.runCollect(priceJsonLines(treeOf(shop), "f")(chunks(bytes)))
        expect([...results].map(Report.batchLineToJson)).toEqual([{ line: 1, total: 5000 }])
      }
    }),
  )

  it.effect("reads a price list", () =>
    Effect.gen(function* () {
      expect(yield* readBasePrices("prices")).toEqual(shop)
    }).pipe(withFiles({ prices: toFile(shop) })),
  )
})

describe("a located error", () => {
  const cached = Effect.runSync(Effect.flip(priceCartAll(treeOf(shop), [line("jug")])))
  const locatedIn = (source: Source.Source) =>
    Effect.runSync(Effect.flip(Source.locate(source)(Effect.fail(cached))))

  it("is a new one of the same class, so that one error serves two sources", () => {
    const [first, second] = ["[{}]", "\n[{}]"].map((text, index) =>
      locatedIn({ name: `${index}`, text, value: [{}] }),
    )
    expect(first).toBeInstanceOf(Rejected)
    expect(first?.errors[0]).toBeInstanceOf(MissingBasePrice)
    expect(first?.errors).toMatchObject([{ file: "0", position: { line: 1 }, message: cached.message }])
    expect(second?.errors).toMatchObject([{ file: "1", position: { line: 2 } }])
    expect(cached.errors[0]).not.toHaveProperty("file")
  })

  it("is where a source of another format says", () => {
    const position = { line: 7, column: 3, excerpt: { before: "", value: "jug", after: "" } }
    const positionsOf = (paths: ReadonlyArray<string>) => new Map(paths.map((path) => [path, position]))
    expect(locatedIn({ name: "own", text: "", value: [], positionsOf }).errors).toMatchObject([{ position }])
  })
})
