import { execFileSync } from "node:child_process"
import { writeFile } from "node:fs/promises"
import { SystemError } from "@effect/platform/Error"
import * as FileSystem from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { describe, expect, it } from "@effect/vitest"
import {
  decodeCartAll,
  MissingBasePrice,
  PriceTree,
  priceCartAll,
  priceJsonLines,
  Rejected,
  Report,
  readBasePrices,
  readCart,
  Source,
} from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as fc from "effect/FastCheck"
import * as Stream from "effect/Stream"
import { type ParseError, parse as parseJsonc } from "jsonc-parser"
import { encodings, line, row, shop, toFile, treeOf } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import { scratch } from "../helpers/Process.js"
import { times } from "../helpers/Sequences.js"
import { outcomeOf } from "../helpers/Sheets.js"

const parsed = (content: string | Uint8Array) => Effect.runSync(Source.parse("f", content)).value
const refusal = (content: string | Uint8Array) => Effect.runSync(Effect.flip(Source.parse("f", content)))

describe("encodings", () => {
  it.each(Object.entries(encodings))("reads %s", (_, encode) => {
    expect(parsed(encode('["é藍😀"]'))).toEqual(["é藍😀"])
  })

  it.each([
    ["UTF-8", Buffer.concat([Buffer.from('["\ufffd½'), Buffer.of(0xe9), Buffer.from('"]')])],
    ["UTF-16", Buffer.from('["\ufffd½\ud800"]', "utf16le")],
  ])("points at the bad byte of %s, and not at a U+FFFD before it", (_, bytes) => {
    expect(refusal(bytes).position).toMatchObject({ column: 5, excerpt: { before: '["\ufffd½' } })
  })

  it("drops the BOM of a string", () => {
    expect(parsed("\ufeff[]")).toEqual([])
  })

  it.each([
    [
      "Latin-1",
      Buffer.from('[\n "café"]', "latin1"),
      { encoding: "utf-8", position: { line: 2, column: 6 } },
    ],
    ["UTF-8 cut in a character", Buffer.from("[]é").subarray(0, 3), { encoding: "utf-8" }],
    ["UTF-16 with an odd byte", Buffer.from("[] ", "utf16le").subarray(0, 5), { encoding: "utf-16le" }],
    ["UTF-32 LE", Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), { encoding: "utf-32" }],
    ["UTF-32 BE", Uint8Array.of(0, 0, 0, 0x31), { encoding: "utf-32" }],
  ])("refuses %s", (_, bytes, facts) => {
    expect(refusal(bytes)).toMatchObject({ _tag: "InvalidEncoding", file: "f", ...facts })
    expect(refusal(bytes).message).toContain("Save the file as JSON in UTF-8.")
  })
})

describe("syntax", () => {
  it.each([
    ["", "Empty", "empty", 1],
    [" // nothing", "Empty", "empty", 12],
    ['[{"a": 1}\n', "CutOff", "cut off", 10],
    ['[{"a": "x', "CutOff", "cut off", 8],
    ["[tru", "CutOff", "cut off", 2],
    ["[] /* open", "CutOff", "cut off", 4],
    ["[]\n[]", "JsonLines", "JSON Lines", 1],
    ["product-type,quantity\nmug,1", "Csv", "CSV", 1],
    ['"product-type";"quantity"\n', "Csv", "CSV", 15],
    ["```json\n[]\n```", "Syntax", "Markdown", 1],
    ["[1 2]", "Syntax", 'Expected a comma or a closing bracket, but found "2"', 4],
    ['[{"a" "b"}]', "Syntax", "Expected a colon, but found text", 7],
    ["[,]", "Syntax", "Expected a value", 2],
    ["[1,,]", "Syntax", "Expected a value", 4],
    ["[01]", "Syntax", "cannot start with 0", 3],
    ["['a']", "Syntax", "straight double quotes", 2],
    ["[“a”]", "Syntax", "straight double quotes", 2],
    ["[\u00a0]", "Syntax", "special space", 2],
    ['["a\n]', "Syntax", "no closing quote", 2],
    ['["C:\\x"]', "Syntax", "unknown escape", 2],
  ])("refuses %j as %s", (text, reason, words, column) => {
    const error = refusal(text)
    expect(error).toMatchObject({ _tag: "InvalidJson", reason, position: { column } })
    expect(error.message).toContain(words)
  })

  it("finds a fault after a huge string, or in one", () => {
    const escapes = "\\n".repeat(1_000_000)
    expect(refusal(`["${escapes}" 1]`)).toMatchObject({ reason: "Syntax", position: { column: 2_000_005 } })
    expect(refusal(`[1, "${escapes}`)).toMatchObject({ position: { column: 5 } })
  })

  const token = fc.constantFrom(
    ..."[[]]{},,:/ \n12",
    '"a":',
    '"//"',
    '"\\\\"',
    '"\\",]"',
    "/*,*/",
    "//]\n",
    "null",
  )
  it.prop(
    "takes exactly what another parser of JSON with comments does",
    [fc.array(token, { maxLength: 7 }).map((tokens) => `[${tokens.join("")}]`)],
    ([text]) => {
      const faults: Array<ParseError> = []
      const expected: unknown = parseJsonc(text, faults, { allowTrailingComma: true })
      const source = Either.getOrUndefined(Effect.runSync(Effect.either(Source.parse("f", text))))
      expect(source?.value).toEqual(faults.length === 0 ? expected : undefined)
    },
    { fastCheck: { numRuns: 10_000 } },
  )
})

describe("numbers", () => {
  const quantityOf = (literal: string) =>
    readCart("cart").pipe(
      Effect.match({ onSuccess: (cart) => cart[0]?.quantity, onFailure: ({ path }) => path }),
      withFiles({
        cart: `[{"product-type": "p", "sku": 12345678901234567891, "artist-markup": 0, "quantity": ${literal}}]`,
      }),
      Effect.runSync,
    )

  it.each([
    ["2.0", 2],
    ["2.00000000000000000000", 2],
    ["1.5e3", 1500],
    ["0e-400", 0],
    ["9007199254740991", 9007199254740991],
  ])("reads %s", (literal, value) => {
    expect(quantityOf(literal)).toBe(value)
  })

  it.each(["2.0000000000000001", "1e-400", "-1e-400", "9007199254740990.5", "9007199254740993", "1e400"])(
    "does not round %s into a quantity",
    (literal) => {
      expect(quantityOf(literal)).toBe("/0/quantity")
    },
  )
})

describe("limits", () => {
  it("takes 64 levels and no more, however many follow", () => {
    const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth)
    expect(JSON.stringify(parsed(nested(64)))).toBe(nested(64))
    expect(parsed(`["${"[".repeat(99)}" /* ${"{".repeat(99)} */]`)).toHaveLength(1)
    for (const depth of [65, 1_000_000]) {
      expect(refusal(nested(depth))).toMatchObject({ limit: "nesting", position: { column: 65 } })
    }
  })

  it("refuses a file of more than 256 MiB", () => {
    expect(refusal(new Uint8Array(2 ** 28 + 1)).message).toMatch(
      /^The file-size limit is 268,435,456 bytes.*\(256 MiB\)/,
    )
  })

  it("refuses millions of values in one item, and of lists in one file", () => {
    expect(refusal(`{"a": [${"0,".repeat(2_000_000)}0]}`)).toMatchObject({ limit: "item-values" })
    expect(refusal(`[${"[],".repeat(8_000_000)}0]`)).toMatchObject({ limit: "containers" })
  })

  it("tell long JSON and long CSV apart, though each is past the other's", () => {
    expect(outcomeOf(`["${",".repeat(10_000_001)}`)).toEqual(["CutOff"])
    expect(outcomeOf(`[Draft]\nProduct,Price\npin,1.50${",x".repeat(2_000_001)}`)).toEqual(["StrayValue C3"])
  })

  it("refuses millions of keys only if they are irregular", () => {
    const objects = (key: string) => `[${`{"${key}":0,"a":"b:","b":0,"c":{"d":0}},`.repeat(1_000_001)}0]`
    expect(parsed(objects("k"))).toHaveLength(1_000_002)
    expect(refusal(objects("7"))).toMatchObject({ limit: "irregular-keys" })
  })

  it.effect("stops reading a stream past maxBytes", () =>
    Effect.gen(function* () {
      const pieces = Stream.make(Buffer.from("[1"), Buffer.from("2]"))
      expect((yield* Source.fromStream("body", pieces, { maxBytes: 4 })).value).toEqual([12])
      const error = yield* Effect.flip(Source.fromStream("body", Stream.forever(pieces), { maxBytes: 4 }))
      expect(error).toMatchObject({ limit: "file-size", maximum: 4, file: "body" })
    }),
  )
})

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
        Effect.provide(readCart("f"), FileSystem.layerNoop({ readFile: () => denied })),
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

describe("locate", () => {
  const placesIn = (text: string) =>
    Effect.gen(function* () {
      const source = yield* Source.parse("f", text)
      const pricing = Effect.flatMap(decodeCartAll(source.value), (cart) => priceCartAll(treeOf(shop), cart))
      const { errors } = yield* Effect.flip(Source.locate(source)(pricing))
      return errors.map(({ position }) => `${position?.line}:${position?.column} ${position?.excerpt.value}`)
    }).pipe(Effect.runSync)

  it.each(["\n", "\r\n", "\r"])(
    "counts lines that end in %j, past comments and respelled fields",
    (lineEnd) => {
      const text = [
        "/* ] */ [{",
        '"productType": "a\\"]", // {',
        '"artist_markup": 0.2,',
        ' "Quantity": /**/ -1,',
        "}]",
      ]
      expect(placesIn(text.join(lineEnd))).toEqual(["3:18 0.2", "4:19 -1"])
    },
  )

  const sticker = '"product-type": "sticker", "artist-markup": 0, "quantity": 1'

  it("points at the nearest parent of what is absent", () => {
    expect(placesIn(`[{${sticker}, "options":\n{}},\n {${sticker}}]`)).toEqual(["2:1 {}", `3:2 {${sticker}}`])
  })

  it("points at the value of a pair", () => {
    expect(
      placesIn(`[{${sticker}, "options": [{"name": "a", "value": 1}, {"value":\n"xl", "name": "size"}]}]`),
    ).toEqual(['2:1 "xl"'])
  })

  it("points at the last of two equal keys, which counts", () => {
    expect(placesIn(`[{${sticker}, "options": {"size": "small"}, "options":\n{}}]`)).toEqual(["2:1 {}"])
    expect(
      placesIn(`[{${sticker}, "options": {"size": "small", "si\\u007ae":\n"xl", "s-ize": "m"}}]`),
    ).toEqual(['2:1 "xl"'])
  })

  it.effect("points at both rows of a conflict", () =>
    Effect.gen(function* () {
      const prices = [row("mug", {}, 1), row("cap", {}, 1), row("mug", {}, 2)]
      const source = yield* Source.parse("f", toFile(prices))
      const error = yield* Effect.flip(Source.locate(source)(PriceTree.make(prices)))
      expect(error).toMatchObject({
        file: "f",
        earlierPosition: { line: 2 },
        position: { line: 4, column: 1 },
      })
    }),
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
