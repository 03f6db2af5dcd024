import * as FileSystem from "@effect/platform/FileSystem"
import { describe, expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/TestClock"
import { Io, OutputFailed } from "../../src/cli/Io.js"
import { showProgress } from "../../src/cli/Progress.js"
import { commandOn, recorder } from "../helpers/Command.js"
import { line, row, shop, toFile, toFileForm } from "../helpers/Data.js"
import { filesLayer, infoOf, openedFile } from "../helpers/Files.js"
import { manyOptions, times } from "../helpers/Sequences.js"
import { workbook } from "../helpers/Workbook.js"

const files = {
  prices: toFile(shop),
  cart: toFile([line("sticker", { size: "Small", gift: "yes" }, 1, 2)]),
  check: toFile([line("leggings")]),
  "--json": "[]",
  bad: "[1]",
  before: toFile([
    row("mug", {}, 900),
    row("手ぬぐい", {}, 100),
    row("pin", {}, 5),
    ...times(12, (index) => row(`${index}`.padEnd(40, "x"), {}, 1)),
  ]),
  after: toFile([
    row("mug", {}, 700),
    row("手ぬぐい", {}, 150),
    ...times(12, (index) => row(`${index}`.padEnd(40, "x"), {}, 10 ** (index + 4) / 2)),
  ]),
  orders: [[line("mug", {}, 10, 3)], [line("手ぬぐい", {}, 0, 2)], [line("pin")]]
    .map((cart) => JSON.stringify(cart))
    .join("\n"),
  hugeOrders: times(12, (index) => JSON.stringify([line(`${index}`.padEnd(40, "x"))])).join("\n"),
  sheet: "Prices\n\nProduct,Size,Price\nleggings,,50\nsticker,small,3",
  legacy: Buffer.from("Product,Price\ncaf\xe9,1.50\nleggings,50", "latin1"),
  colour: "Product,Size,Colour,Price\ntee,s,red,$10\ncap,,,$5",
  color: "Product,size,Color,Price\ntee,s,red,$10\ncap,,,$5",
  unheaded: "Item,Cost\ntee,$10",
  conflicting: toFile([row("a", {}, 1), row("a", {}, 2)]),
  carts: `[]\n${JSON.stringify({ id: "a", cart: toFileForm([line("leggings")]) })}`,
  badCarts: "nonsense\n[]\n",
  manyCarts: "[]\n".repeat(1000),
  wide: toFile([row("手ぬぐい", {}, 0), row("e\u0301charpe", {}, 10_000), row("\u009b", {}, 5)]),
  wideCart: toFile([
    line(
      "手ぬぐい",
      manyOptions(12, () => "value"),
    ),
    line("écharpe"),
  ]),
  raised: toFile([row("手ぬぐい", {}, 5), row("écharpe", {}, 10_001), row("pin", {}, 9)]),
  huge: toFile([
    row(
      "p",
      manyOptions(7, () => times(10, String)),
      1,
    ),
  ]),
}

const call = commandOn(files, files.cart)

describe("pricing a cart", async () => {
  it.each([
    ["cart prices", "506\n"],
    ["--rounding half-even cart prices", "504\n"],
    ["cart --rounding=half-even prices", "504\n"],
    ["-- check prices", "5000\n"],
    ["-- --json prices", "0\n"],
    ["--version", "1.2.3\n"],
  ])("%s prints %j and nothing else", async (words, stdout) => {
    expect(await call(words)).toEqual({ status: 0, stdout, stderr: "" })
  })

  it("prints the quote as JSON, explained if asked", async () => {
    const sticker = {
      "product-type": "sticker",
      "base-price": 250,
      markup: 3,
      "unit-price": 253,
      quantity: 2,
      total: 506,
      row: 3,
    }
    expect(JSON.parse((await call("cart prices --json")).stdout)).toEqual({
      total: 506,
      "base-total": 500,
      "markup-total": 6,
      lines: [sticker],
    })
    expect(JSON.parse((await call("cart prices --json --explain")).stdout).lines).toEqual([
      { ...sticker, "artist-markup": 1, options: { size: "small" }, ignored: { gift: "yes" } },
    ])
  })

  it("lines up wide and accented names on a screen of 80 by 24", async () => {
    expect((await call("wideCart wide --explain")).stdout.split("\n").slice(0, 6)).toEqual([
      "Product   Row   Base  Qty  Total",
      "--------------------------------",
      "手ぬぐい    0      0    1      0",
      "  ignored   o0=value, o1=value, o2=value, o3=value, o4=value, o5=value,",
      "            o6=value, o7=value, o8=value, o9=value, o10=value, o11=value",
      "e\u0301charpe     1  10000    1  10000",
    ])
  })

  it("reports errors on stderr alone, for people or as JSON", async () => {
    expect(await call("cart prices --exact-names")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^cart:2:45: error/),
    })
    const { stderr, ...rest } = await call("bad absent --json")
    expect(rest).toEqual({ status: 1, stdout: "" })
    expect(JSON.parse(stderr)).toMatchObject({
      errors: [{ _tag: "InvalidShape" }, { _tag: "FileNotReadable" }],
      omitted: 0,
    })
  })
})

describe("usage", async () => {
  it.each([
    ["", "Expected 2 files (CART PRICES), but got 0."],
    ["tree a b", "Expected 1 file (PRICES), but got 2."],
    ["bach a b", "Did you mean the command batch?"],
    ["- -", "Only one file can be standard input"],
    ["a b --jsno", 'There is no flag "--jsno". Did you mean --json?'],
    ["a b --constructor", 'There is no flag "--constructor".\n'],
    ["a b --strict", "--strict does not apply to this command."],
    ["a b --json=no", "--json takes no value."],
    ["a b --rounding", "--rounding takes half-up or half-even."],
    ["a b --decimals 2.5", '--decimals takes a whole number from 0 to 9, not "2.5".'],
    ["a b --encoding klingon", "--encoding takes a name"],
    ["a b --sheet", "--sheet takes the name of a sheet."],
    ["convert a --to xlsx", "--to takes json or csv"],
    ["a b --rounding down", 'not "down"'],
  ])("%j is wrong: %s", async (words, problem) => {
    expect(await call(words)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(problem) })
  })

  it.each(["", "batch", "tree", "check", "diff", "impact", "convert"])(
    "%j has help with examples, within 80 columns",
    async (name) => {
      const { status, stdout } = await call(`${name} --help`)
      expect(status).toBe(0)
      expect(stdout).toContain(`Examples:\n  cart-pricer ${name}`)
      expect(stdout).not.toMatch(/.{81}/)
      expect(stdout.split("\n").length).toBeLessThanOrEqual(24)
    },
  )
})

describe("batch", async () => {
  it("prints a line for each cart, and exits 1 if one was bad", async () => {
    expect(await call("batch carts prices")).toEqual({
      status: 0,
      stdout: '{"line":1,"total":0}\n{"line":2,"id":"a","total":5000}\n',
      stderr: "",
    })
    expect(await call("batch badCarts prices")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/InvalidJson.*\n\{"line":2,"total":0\}\n$/),
    })
  })

  it.each(["batch absent prices", "batch carts bad"])("%s prices nothing", async (words) => {
    expect(await call(words)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining("error[") })
  })

  it("writes whole lines, no more at a time than a pipe takes whole", async () => {
    const stdout = recorder()
    expect((await call("batch manyCarts prices", { stdout })).stdout).toBe(
      times(1000, (index) => `{"line":${index + 1},"total":0}\n`).join(""),
    )
    expect(stdout.writes.filter((text) => !text.endsWith("\n") || text.length > 4096)).toEqual([])
  })

  it("ends with a count on a terminal", async () => {
    const { stderr } = await call("batch badCarts prices", { stderr: recorder({ isTerminal: true }) })
    expect(stderr).toBe("\r\u001b[K1 cart priced, 1 failed.\n")
  })

  it.scoped("shows progress once a run is long, and clears it for results on the same terminal", () =>
    Effect.gen(function* () {
      const terminal = recorder({ isTerminal: true })
      const progress = yield* Effect.provideService(showProgress({ priced: 1200, failed: 3 }), Io, {
        stdin: Stream.empty,
        stdout: terminal,
        stderr: terminal,
      })
      yield* progress.around(terminal.write("a"))
      yield* TestClock.adjust("1 second")
      yield* progress.around(terminal.write("b"))
      expect(terminal.writes.join("").split("\r\u001b[K")).toEqual([
        "",
        "a",
        "b",
        "1,200 carts priced, 3 failed so far…",
      ])
    }),
  )
})

describe("the tools", async () => {
  it("tree prints nested JSON, with control characters escaped", async () => {
    expect(JSON.parse((await call("tree prices")).stdout)).toEqual({
      hoodie: {
        white: { small: 3800, large: 3800, xl: 4108, "2xl": 4108 },
        dark: { small: 3800, large: 3800, "2xl": 4368 },
      },
      sticker: { small: 250 },
      leggings: 5000,
    })
    expect((await call("tree wide")).stdout).toContain('"\\u009b": 5')
    expect(await call("tree huge")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^huge: error\[LimitExceeded/),
    })
  })

  it.each([
    ["check wide --strict", 0, "3 products, 3 rows, 3 priced combinations: 0 errors, 0 warnings, 1 note.\n"],
    ["check wide --pedantic", 1, "note[ZeroPrice]"],
    ["check prices --pedantic", 1, "1 warning."],
    ["check raised --pedantic", 0, "0 errors, 0 warnings.\n"],
    ["check prices", 0, "warning[UnpricedCombination]"],
    ["check prices --strict", 1, "0 errors, 1 warning.\n"],
    ["check absent", 1, "error[FileNotReadable]"],
    ["diff prices prices --exit-code", 0, "No price changes.\n"],
    ["diff wide raised --exit-code", 1, "4 groups: 2 changed, 1 added, 1 removed."],
    ["diff wide raised", 0, "changed  手ぬぐい: 0 → 5 (+5)\nchanged  écharpe: 10000 → 10001 (+1, +<0.1%)\n"],
    ["diff raised wide", 0, "5 → 0 (-5, -100.0%)"],
  ])("%s exits %i", async (words, status, text) => {
    expect(await call(words)).toEqual({ status, stdout: expect.stringContaining(text), stderr: "" })
  })

  it("check and diff print JSON", async () => {
    expect(JSON.parse((await call("check prices --json")).stdout)).toMatchObject({
      errors: [],
      warnings: [{ "product-type": "hoodie", options: { colour: ["dark"], size: ["xl"] }, line: 2 }],
      omitted: 0,
      combinations: "9",
    })
    expect(JSON.parse((await call("diff wide raised --json")).stdout).changes).toContainEqual({
      "product-type": "pin",
      options: {},
      old: null,
      new: 9,
    })
    expect((await call("diff wide wide --json")).stdout).toBe(
      '{"option-changes":[],"charge-changes":[],"changes":[]}\n',
    )
  })

  it("diff reports the errors of both lists", async () => {
    expect((await call("diff bad absent")).stderr).toMatch(/^bad:1:2: .*\nabsent: /s)
  })
})

describe("sheets", () => {
  it("are priced from, and explained by their own cells", async () => {
    expect((await call("cart sheet --decimals 2 --explain")).stdout).toMatch(/\nsticker +C5 +300 /)
    expect(JSON.parse((await call("cart sheet --decimals=0 --explain --json")).stdout).lines).toMatchObject([
      { total: 6, row: 1, "sheet-row": 5 },
    ])
  })

  it("are converted both ways, unless the list has errors", async () => {
    expect(JSON.parse((await call("convert sheet --decimals 2")).stdout)).toEqual(
      toFileForm([row("leggings", {}, 5000), row("sticker", { Size: ["small"] }, 300)]),
    )
    expect((await call("convert raised --to csv")).stdout).toBe(
      "\ufeffProduct,Base price (cents)\n手ぬぐい,5\nécharpe,10001\npin,9\n",
    )
    expect(
      (await call("convert wide --to csv", { stdout: recorder({ isTerminal: true }) })).stdout,
    ).toContain("\\u009b,5")
    expect(await call("convert conflicting")).toMatchObject({ status: 1, stdout: "" })
  })

  it("have their notes on stderr: alone, or in the error report", async () => {
    expect(await call("check legacy")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/note\[AssumedEncoding.*1 note\.\n$/s),
      stderr: "",
    })
    expect(await call("-- check legacy")).toEqual({
      status: 0,
      stdout: "5000\n",
      stderr: expect.stringMatching(/^legacy:2:1: note\[AssumedEncoding\] in cell A2/),
    })
    expect(JSON.parse((await call("batch carts legacy --json")).stderr)).toEqual({
      notes: [expect.objectContaining({ cell: "A2" })],
    })
    expect(JSON.parse((await call("cart legacy --json")).stderr)).toMatchObject({
      errors: [{}],
      omitted: 0,
      notes: [{}],
    })
    expect((await call("cart legacy")).stderr).toMatch(/note\[.*\n\ncart:2:\d+: error\[/s)
  })
})

describe("two lists", () => {
  it("differ if an option is renamed, though no price does", async () => {
    expect(await call("diff colour color --exit-code")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^options {2}tee no longer goes by "Colour", and now needs "Color".*\n.*1 product have changed/,
      ),
    })
    expect(JSON.parse((await call("diff colour color --json")).stdout)).toEqual({
      changes: [],
      "charge-changes": [],
      "option-changes": [{ "product-type": "tee", added: ["Color"], removed: ["Colour"] }],
    })
  })

  it.each(["diff", "impact orders"])("cannot each have a flag of their own in %s", async (command) => {
    const twice = [
      ...["sheet", "product", "price", "decimals"].map((flag) => `--${flag} 2 --${flag} 3`),
      "--decimal-mark , --decimal-mark .",
      "--encoding utf8 --encoding sjis",
    ]
    for (const flags of twice)
      expect(await call(`${command} colour color ${flags}`)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("price book"),
      })
    expect((await call(`${command} colour color --price Price --price Price`)).status).toBe(0)
    const [error] = JSON.parse((await call(`${command} colour unheaded --json`)).stderr).errors
    expect(error).not.toHaveProperty("flags")
    expect(error.message).toMatch(/price book.*"file": "unheaded", "product": "Item"/)
  })

  it("say nothing of converting where one list is read, or no flag would help", async () => {
    for (const words of ["tree unheaded", "diff colour conflicting"])
      expect((await call(words)).stderr).not.toContain("convert")
  })

  it("fail --exit-code if there were carts and neither priced any", async () => {
    const statusOf = async (words: string) => (await call(`impact ${words}`)).status
    expect([
      await statusOf("orders colour colour --exit-code"),
      await statusOf("orders colour colour"),
    ]).toEqual([1, 0])
  })
})

describe("impact", () => {
  it("prints the sums, a bar for each product that moved, and the losses", async () => {
    expect((await call("impact orders before after")).stdout.split("\n")).toEqual([
      "3 carts: 2 compared (2 changed), 1 lost, 0 gained, 0 failed.",
      "",
      "In cents       Old   New  Change",
      "Total         3170  2610    -560  -17.7%",
      "Base prices   2900  2400    -500  -17.2%",
      "Artists earn   270   210     -60  -22.2%",
      "",
      "Products that moved most",
      `mug       -660  -22.2%  ${"█".repeat(35)}|`,
      `手ぬぐい  +100  +50.0%  ${" ".repeat(35)}|${"█".repeat(5)}`,
      "",
      "Lost carts, by cause",
      '1  The price list has no product type "pin".',
      "",
    ])
  })

  it("stays within 80 columns", async () => {
    const { stdout } = await call("impact hugeOrders before after")
    expect(stdout).toContain("And 2 more products.")
    expect(stdout).not.toMatch(/.{81}/)
  })

  it("exits 1 on a change only when asked, and ends with a count on a terminal", async () => {
    expect((await call("impact orders before before --exit-code")).status).toBe(0)
    const { stdout, ...rest } = await call("impact orders before after --exit-code --json", {
      stderr: recorder({ isTerminal: true }),
    })
    expect(rest).toEqual({ status: 1, stderr: "\r\u001b[K3 carts priced, 0 failed.\n" })
    expect(JSON.parse(stdout)).toMatchObject({
      lost: 1,
      old: { "markup-total": 270 },
      products: [{ "product-type": "mug" }, {}],
    })
  })
})

describe("trouble", async () => {
  const failing = (isClosedPipe: boolean) =>
    recorder({ write: () => new OutputFailed({ isClosedPipe, detail: "disk full" }) })

  it("a closed pipe ends even an endless batch quietly", async () => {
    const endless = openedFile(Effect.succeed(infoOf(2)), () => Buffer.from("[]\n"))
    const fileSystem = filesLayer({ prices: "[]" }, { open: () => Effect.succeed(endless) })
    expect(await call("batch carts prices", { stdout: failing(true), fileSystem })).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    })
  })

  it("any other failed write is said, and exits 1", async () => {
    expect(await call("cart prices", { stdout: failing(false) })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("disk full"),
    })
  })

  it("a defect exits 70", async () => {
    const fileSystem = FileSystem.layerNoop({ open: () => Effect.die(new Error("oops")) })
    expect(await call("cart prices", { fileSystem })).toMatchObject({
      status: 70,
      stderr: expect.stringMatching(/has a bug.*oops/s),
    })
  })
})

it("check opens with how a sheet was read, by the columns that the flags name", async () => {
  const bytes = workbook({
    Tees: {
      rows: [
        ["Spring"],
        ["Item", "Fit", "Stock", "S", "M"],
        ["tee", "slim", 4, 18, 19],
        ["cap", "-", 0, "POA"],
        ["hat", "-", 0],
      ],
    },
    Old: {},
  })
  const flags = "--product Item --price S..M --across Size --option Fit --skip-unpriced --decimals 2"
  expect(
    (await call(`check tees ${flags}`, { fileSystem: filesLayer({ tees: bytes }) })).stdout.split("\n"),
  ).toEqual([
    'Read sheet "Tees" as a table, with its header in row 2.',
    '  product       "Item"',
    '  price         "S..M"',
    '  across        "Size"',
    '  options       "Fit"',
    '  unused        "Stock"',
    '  other sheets  "Old"',
    "  priced        1 row",
    '  lowest        "18" in D3 is 1,800 cents, for tee',
    '  highest       "19" in E3 is 1,900 cents, for tee',
    "  passed over   1 row above the header (row 1)",
    "                2 rows without a price (from row 4)",
    "",
    "1 product, 2 rows, 2 priced combinations: 0 errors, 0 warnings.",
    "",
  ])
  expect(await call("check sheet --across Size")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--price S..3XL"),
  })
  expect(await call("cart prices --product Item --skip-rows 2")).toEqual(await call("cart prices"))
})

it("reads - from standard input", async () => {
  expect(await call("- prices")).toEqual(await call("cart prices"))
})
