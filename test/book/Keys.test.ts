// What a price book may say, and which files it may read.

import { execFileSync } from "node:child_process"
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { FileSystem } from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { describe, expect, it } from "@effect/vitest"
import { Ajv } from "ajv"
import { checkFile, decodeBasePrices, PriceReloader, Pricing, readBasePrices } from "cart-pricer"
import * as Sheets from "cart-pricer/sheets"
import { Effect } from "effect"
import { checkedBook, csv, readRows, withBook } from "../helpers/Books.js"
import { commandOn } from "../helpers/Command.js"
import { each, line, row, toFile } from "../helpers/Data.js"
import { withFiles } from "../helpers/Files.js"
import { scratch } from "../helpers/Process.js"
import { times } from "../helpers/Sequences.js"

const files = { "a.csv": csv("Item,Size,Price", "tee,s,4"), "p.json": toFile([row("pin", {}, 150)]) }
const tees = { file: "a.csv", product: "Item", decimals: 2 }

describe("keys", () => {
  it("are handed down, replaced and taken back, in any spelling", async () => {
    const book = {
      $schema: "x",
      ...tees,
      Fixed_Options: { fit: ["slim", 2] },
      tables: [
        { option: "Size" },
        { product: null, oneProduct: 901, tables: [{ decimals: "0", "fixed-options": null }] },
      ],
    }
    expect(await readRows(book, files)).toEqual([
      row("tee", { Size: ["s"], fit: ["slim", "2"] }, 400),
      row("901", {}, 4),
    ])
  })

  it.each<[object, string, string]>([
    [{ prize: "Price" }, "/tables/0/prize", 'Did you mean "price"?'],
    [{ xyzzy: 1 }, "/tables/0/xyzzy", '"skip-rows"'],
    [{ "skip-unpriced": "no" }, "/tables/0/skip-unpriced", "true or false"],
    [{ decimals: 10 }, "/tables/0/decimals", "from 0 to 9"],
    [{ option: ["Size", ""] }, "/tables/0/option", "header"],
    [{ rows: "0..2" }, "/tables/0/rows", "row numbers"],
    [{ columns: "1..2" }, "/tables/0/columns", "letters"],
    [{ columns: "C..A" }, "/tables/0/columns", "letters"],
    [{ "read-as": { s: ["a"] } }, "/tables/0/read-as", "texts"],
    [{ "fixed-options": { fit: [] } }, "/tables/0/fixed-options", "a value or a list"],
    [{ "added-to": [] }, "/tables/0/added-to", "one or more"],
    [{ addedTo: "a", "added-to": "a" }, "/tables/0/addedTo", "given twice"],
    [{ "added-to": "a", "added-once-to": "a" }, "/tables/0", "leave one out"],
    [{ "one-product": "x" }, "/tables/0", '"product" and "one-product"'],
    [{ price: "A..B", across: "fit", "fixed-options": { Fit: "a" } }, "/tables/0", '"across"'],
    [{ file: null }, "/tables/0/file", "missing"],
    [{ tables: [] }, "/tables/0/tables", "one or more tables"],
    [{ tables: ["a.csv"] }, "/tables/0/tables/0", "an object"],
    [{ tables: times(1001, () => ({})) }, "/tables", "over 1,000"],
    [{ "read-as": { xl: "XL" } }, "/tables/0/read-as/xl", '"xl" is missing'],
    [{ group: "T ee" }, "/tables/0/group", "as a product is"],
    [{ file: "p.json", rows: 1 }, "/tables/0/rows", "is JSON"],
    [{ "added-to": "x", "default-options": { rush: "no" } }, "/tables/0/default-options", "an option of tee"],
  ])("%j is a slip at its place in the book", async (keys, path, words) => {
    const { errors } = await checkedBook({ tables: [{ ...tees, ...keys }] }, files)
    expect(errors).toMatchObject([
      {
        _tag: "InvalidShape",
        file: "pricebook.json",
        path,
        position: { line: 1 },
        message: expect.stringContaining(words),
      },
    ])
    expect(errors[0]?.cell).toBeUndefined()
  })

  it("1,000 tables are read, and none are not", async () => {
    const tables = times(1000, (index) => ({ product: null, "one-product": `p${index}` }))
    expect(await readRows({ ...tees, tables }, files)).toHaveLength(1000)
    expect(await readRows(tees, files)).toMatchObject({ path: "/tables", reason: "Missing" })
  })

  it("of a sheet do not affect a JSON list, and one may be given twice only with one value", async () => {
    const book = '{"decimals": 2, "tables": [{"file": "p.json", "file": "p.json"}]}'
    const run = commandOn({ ...files, "pricebook.json": book })
    expect((await run("tree pricebook.json")).stdout).toContain('"pin": 150')
    expect(JSON.parse((await run("check pricebook.json --json")).stdout)).toMatchObject({
      tables: [{ table: "/tables/0", file: "p.json", rows: 1 }],
      readings: [],
    })
    const twice = commandOn({ ...files, "pricebook.json": book.replace("p.json", "x") })
    expect((await twice("tree pricebook.json")).stderr).toContain('"file" is given twice, with two values')
  })

  it("are in the JSON Schema", () => {
    const isValid = new Ajv({ strictTypes: true }).compile(
      JSON.parse(readFileSync("schema/pricebook.schema.json", "utf8")),
    )
    const books = [
      { ...tees, tables: [{ rows: 5, option: ["Size"], product: null }] },
      { tables: [{ prize: "P" }] },
      tees,
    ]
    expect(books.map((book) => isValid(book))).toEqual([true, false, false])
  })
})

describe("a group", () => {
  it("stands for what can be ordered in its tables, in the book and in its files", async () => {
    const lists = {
      ...files,
      "bags.json": '[{"product_type": "bag", "options": {}, "basePrice": 5, "Added_To": "ALL", "set-up": 9}]',
      "art.csv": csv("Product,Added once to,Price", "art,all | mug,$9.00", "mug,,$3.00"),
    }
    const book = {
      tables: [
        { group: "all", tables: [tees, { file: "p.json" }, { file: "bags.json", ignore: "set-up" }] },
        { file: "art.csv" },
      ],
    }
    expect(await readRows(book, lists)).toMatchObject([
      {},
      {},
      each(row("bag", {}, 5), "tee", "pin"),
      { addedOnceTo: ["tee", "pin", "mug"] },
      {},
    ])
  })

  it("that is misspelled is refused where the book names it", async () => {
    const book = {
      tables: [
        { file: "p.json", group: "small" },
        { ...tees, "added-to": "smal" },
      ],
    }
    expect((await checkedBook(book, files)).errors).toMatchObject([
      { reason: "Ambiguous", file: "pricebook.json", path: "/tables/1/added-to" },
    ])
  })
})

describe("a book's files", () => {
  it.each([
    "../p.json",
    "a/../../p.json",
    "..\\p.json",
    "a\\.. \\p.json",
    "/p.json",
    "\\p.json",
    "\\\\host\\p.json",
    "C:\\p.json",
    "c:p.json",
    "",
    "pricebook.json",
  ])("are never %j", async (file) => {
    expect(await readRows({ tables: [{ file }] }, { ...files, [file]: files["p.json"] })).toMatchObject({
      _tag: "InvalidShape",
      path: "/tables/0/file",
    })
  })

  it.each(["in/a..b.json", "./in//a..b.json", "in\\a..b.json"])("may be %j", async (file) => {
    expect(await readRows({ tables: [{ file }] }, { "in/a..b.json": files["p.json"] })).toEqual([
      row("pin", {}, 150),
    ])
  })

  it("are each read once, and each fault of one is reported once", async () => {
    const reads: Array<string> = []
    const counting = (real: FileSystem) => ({
      ...real,
      readFile: (path: string) => Effect.tap(real.readFile(path), () => reads.push(path)),
    })
    await Sheets.readBook("pricebook.json").pipe(
      Effect.updateService(FileSystem, counting),
      withFiles(withBook({ tables: [tees, { ...tees, file: "./a.csv" }] }, files)),
      Effect.runPromise,
    )
    expect(reads).toEqual(["pricebook.json", "a.csv"])
    const tables = ["gone", "gone", "one.json", "old.xls"].map((file) => ({ file }))
    const { errors } = await checkedBook(
      { tables },
      { "one.json": "7", "old.xls": Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0) },
    )
    expect(errors.map(({ _tag, file }) => `${_tag} ${file}`)).toEqual([
      "FileNotReadable gone",
      "InvalidSheet old.xls",
      "InvalidShape one.json",
    ])
  })

  it("are not read under another name, from standard input or by a released program", async () => {
    const book = JSON.stringify({ tables: [{ file: "p.json" }] })
    const all = { ...files, "upload.json": book, "pricebook.json": book }
    const says = { _tag: "InvalidShape", message: expect.stringContaining('ends in "pricebook.json"') }
    const found = Effect.all([
      Effect.flip(readBasePrices("pricebook.json")),
      Effect.flip(Sheets.readBasePrices("pricebook.json")),
      Effect.map(checkFile("pricebook.json"), ({ errors }) => errors[0]),
      Effect.map(Sheets.checkBook("upload.json"), ({ errors }) => errors[0]),
    ])
    expect(await Effect.runPromise(withFiles(all)(found))).toMatchObject(times(4, () => says))
    expect(JSON.parse((await commandOn(all, book)("tree - --json")).stderr).errors).toMatchObject([says])
  })

  it("count together against the limits", async () => {
    const long = csv("Product,Price", ...times(1300, (index) => `p${index},$1.00`))
    const book = { file: "long.csv", tables: times(1000, () => ({})) }
    expect(await readRows(book, { "long.csv": long })).toMatchObject({
      _tag: "LimitExceeded",
      limit: "sheet-rows",
    })
    const many = {
      ...book,
      rows: "1..101",
      "skip-rows": "102..",
      "fixed-options": { size: times(2000, String) },
    }
    expect(await readRows(many, { "long.csv": long })).toMatchObject({ limit: "sheet-cells" })
  })
})

describe("on disk", () => {
  const folderWith = (name: string, file: string) => {
    const folder = scratch(name)
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, "pricebook.json"), JSON.stringify({ tables: [{ file }] }))
    return { book: join(folder, "pricebook.json"), at: (path: string) => join(folder, path) }
  }
  const run = <A, E>(program: Effect.Effect<A, E, FileSystem>) =>
    Effect.runPromise(Effect.provide(program, NodeFileSystem.layer))

  it("a link may lead to a file in the book's folder, and not out of it", async () => {
    const [inside, outside] = [folderWith("inside", "link.json"), folderWith("in", "link.json")]
    writeFileSync(inside.at("p.json"), files["p.json"])
    for (const { at } of [inside, outside]) symlinkSync(inside.at("p.json"), at("link.json"))
    expect((await run(Sheets.checkBook(inside.book))).errors).toEqual([])
    expect((await run(Sheets.checkBook(outside.book))).errors).toMatchObject([{ path: "/tables/0/file" }])
  })

  it("files that are replaced during a read are read again, so that two versions are never mixed", async () => {
    const { book, at } = folderWith("replaced", "a.csv")
    const publish = (blank: string, print: string) => {
      writeFileSync(at("a.csv"), `Product,Price\ntee,${blank}`)
      writeFileSync(at("b.csv"), `Product,Price\nprint,${print}`)
    }
    writeFileSync(book, JSON.stringify({ tables: [{ file: "a.csv" }, { file: "b.csv" }] }))
    publish("$4.00", "$3.00")
    const pending = [() => publish("$15.00", "$12.00")]
    const betweenReads = Effect.updateService(FileSystem, (fs) => ({
      ...fs,
      realPath: (path: string) => {
        if (path.endsWith("b.csv")) pending.pop()?.()
        return fs.realPath(path)
      },
    }))
    const { value } = await run(betweenReads(Sheets.readBook(book)))
    expect(Effect.runSync(decodeBasePrices(value)).map(({ basePrice }) => basePrice)).toEqual([1500, 1200])
  })

  it("a named pipe is refused, and so is a link to a name with a backslash beside the folder", async () => {
    const { book, at } = folderWith("odd", "p.csv")
    execFileSync("mkfifo", [at("p.csv")])
    expect((await run(Effect.flip(Sheets.readBook(book)))).message).toContain("a pipe or a device")
    rmSync(at("p.csv"))
    const outside = `${dirname(book)}\\o.csv`
    writeFileSync(outside, "Product,Price\npin,$1.00")
    symlinkSync(outside, at("p.csv"))
    expect((await run(Effect.flip(Sheets.readBook(book)))).message).toContain(
      "leads out of the book's folder",
    )
  })

  it("the version changes with the book and with each file, and a service follows", async () => {
    const { book, at } = folderWith("reloading", "p.csv")
    const versions = [await run(Sheets.bookVersion(book))]
    const write = (path: string, content: string) =>
      Effect.sync(() => writeFileSync(path, content)).pipe(
        Effect.zipRight(Sheets.bookVersion(book)),
        Effect.tap((version) => versions.push(version)),
      )
    await run(write(at("p.csv"), "Product,Price\npin,$1.00"))
    const reloaded = Effect.gen(function* () {
      yield* write(at("p.csv"), "Product,Price\npin,$2.50")
      yield* (yield* PriceReloader).reload
      return (yield* (yield* Pricing).priceLine(line("pin"))).total
    })
    const layer = Pricing.layerReloading(Sheets.readBook(book), {
      version: Sheets.bookVersion(book),
      quietTime: 0,
    })
    expect(await run(Effect.provide(reloaded, layer))).toBe(250)
    await run(write(book, "{"))
    expect([new Set(versions).size, await run(Sheets.bookVersion(book))]).toEqual([4, versions.at(-1)])
    expect(await run(Sheets.bookVersion(at("p.csv")))).toBe(await run(PriceReloader.fileVersion(at("p.csv"))))
  })
})
