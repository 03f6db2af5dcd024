// How a price book's tables are cut from a sheet, and what is said of them.
import { describe, expect, it } from "@effect/vitest"
import { adviceOf } from "../../src/domain/Advice.js"
import { checkedBook, csv, readRows, withBook } from "../helpers/Books.js"
import { commandOn } from "../helpers/Command.js"
import { at, each, line, once, per, row, toFile } from "../helpers/Data.js"
import { workbook } from "../helpers/Workbook.js"

const rowsOf = (sheet: ReadonlyArray<string>, ...tables: ReadonlyArray<object>) =>
  readRows({ file: "s.csv", tables }, { "s.csv": csv(...sheet) })
const checked = (sheet: ReadonlyArray<string>, ...tables: ReadonlyArray<object>) =>
  checkedBook({ file: "s.csv", tables }, { "s.csv": csv(...sheet) })

describe("a table", () => {
  it("names columns as the sheet shows them, though two are read as one text", async () => {
    const sheet = ["Item,Light 1,Light 2,Dark 1,Dark 2", "print,$1.00,$2.00,$3.00,$4.00"]
    const readAs = { "light 1": 1, "Light 2": "2", "Dark 1": "1", "Dark 2": "2" }
    const dark = {
      product: "Item",
      across: "inks",
      "read-as": readAs,
      price: "Dark 1..Dark 2",
      ignore: "Light *",
    }
    expect(await rowsOf(sheet, dark)).toEqual([
      row("print", { inks: ["1"] }, 300),
      row("print", { inks: ["2"] }, 400),
    ])
    expect((await checked(sheet, dark)).readings).toMatchObject([{ price: "Dark 1..Dark 2" }])
  })

  it("takes the name that its owner sees above a blank product cell, also from outside its rows", async () => {
    const sheet = ["Product,Size,Price", "tee,s,$1.00", "cap,s,$2.00", ",m,$3.00", ",l,$4.00"]
    const { readings } = await checked(sheet, { rows: "1,2,5" }, { rows: "1,3..4" })
    expect(readings?.[0]).toMatchObject({
      priced: 2,
      highest: { cell: "C5", productType: "cap" },
      passedOver: [],
    })
  })

  it("of a shop's export finds a parent outside its rows", async () => {
    const sheet = [
      "ID,Type,SKU,Parent,Regular price,Attribute 1 name,Attribute 1 value(s)",
      '1,variable,tee,,,Size,"s, m"',
      "2,variation,,id:1,4.00,Size,",
    ]
    expect(await rowsOf(sheet, { rows: "1,3" })).toEqual([row("tee", { Size: ["s", "m"] }, 400)])
    expect(await rowsOf(sheet, { "fixed-options": { size: "l" } })).toMatchObject({
      reason: "DuplicateColumn",
      cell: "G3",
    })
  })

  it("in a workbook has its share of a merged cell, and its own sheet", async () => {
    const rows = [
      ["Item", null, "Price"],
      ["tee", null, 1.5],
    ]
    const file = workbook({
      A: { rows, merges: ["A1:B1", "A2:B2"] },
      B: {
        rows: [
          ["Product", "Price"],
          ["cap", 2.5],
        ],
      },
    })
    const tables = [{ columns: "B..", product: "Item", "read-as": { TEE: "shirt" } }, { sheet: "b" }]
    expect(await readRows({ file: "s.xlsx", tables }, { "s.xlsx": file })).toEqual([
      row("shirt", {}, 150),
      row("cap", {}, 250),
    ])
    expect((await checkedBook({ file: "s.xlsx", tables }, { "s.xlsx": file })).notes).toEqual([])
    expect(
      (
        await checkedBook(
          { file: "s.xlsx", tables: [{}] },
          {
            "s.xlsx": workbook({
              A: {
                rows: [
                  ["Item", "Cost"],
                  ["tee", 1.25],
                ],
              },
              B: {
                rows: [
                  ["Product", "Price"],
                  ["cap", 2.5],
                ],
              },
            }),
          },
        )
      ).errors,
    ).toMatchObject([{ reason: "UnreadAmounts", sheet: "A" }])
  })

  it("gives its rows fields and options, its set-up fees too", async () => {
    const sheet = ["Product,Default options,Price,Fee", "print,finish=matt,$1.00,$9.00"]
    const keys = {
      "added-to": "tee",
      "counted-per": "design",
      "fixed-options": { finish: "matt" },
      setup: "Fee",
    }
    const terms = { defaultOptions: { finish: "matt" }, countedPer: ["design"] }
    expect(await rowsOf(sheet, keys)).toEqual([
      { ...each(row("print", { finish: ["matt"] }, 100), "tee"), ...terms },
      { ...once(row("print set-up", { finish: ["matt"] }, 900), "tee"), ...terms },
    ])
  })

  it("with fixed options lists a set-up fee of 0, since another table may have one", async () => {
    const sheet = ["Product,Price,Fee", "card,$1.00,", "card,$2.00,$9.00"]
    const tables = ["matt", "foil"].map((finish, index) => ({
      rows: `1,${index + 2}`,
      setup: "Fee",
      "fixed-options": { finish },
    }))
    const run = commandOn({
      ...withBook({ file: "s.csv", tables }, { "s.csv": csv(...sheet) }),
      cart: toFile(["matt", "foil"].map((finish) => line("card", { finish }))),
    })
    expect((await run("cart pricebook.json")).stdout).toBe("1200\n")
  })

  it.each([{ "added-to": "tee" }, { "fixed-options": { "added to": "a" } }])(
    "refuses a column for %j",
    async (keys) => {
      expect(await rowsOf(["Product,Added to,Price", "bag,,$1.00"], keys)).toMatchObject({
        reason: "DuplicateColumn",
        cell: "B1",
        table: "/tables/0",
      })
    },
  )

  it("is not held up by a bad quote in a row that no table reads", async () => {
    const sheet = ['"12" banners"', "", "Product;Price", "flag;1,50 €"]
    expect(await rowsOf(sheet, { rows: "1.." })).toMatchObject({ reason: "BadQuotes" })
    expect(await rowsOf(sheet, { rows: "3.." })).toEqual([row("flag", {}, 150)])
  })
})

describe("a fraction of a cent", () => {
  it("in one table prices its product per 1,000 in all", async () => {
    const sheet = ["Item,Price,Qty1,Price1", "pen,0.90,100,0.605", "mug,4.00,36,3.50"]
    const tiers = [{ price: "Price" }, { quantity: "Qty1", price: "Price1", "keep-fractions": true }]
    const book = { product: "Item", tables: tiers }
    expect(await rowsOf(sheet, book)).toEqual([
      per(row("pen", {}, 90_000), 1000),
      row("mug", {}, 400),
      per(at(row("pen", {}, 60_500), 100), 1000),
      at(row("mug", {}, 350), 36),
    ])
    expect((await checked(sheet, book)).notes).toEqual([])
  })

  it("and in all the lists that convert joins", async () => {
    const run = commandOn({
      a: csv("Product,Size,Price", "label,s,$0.012"),
      b: toFile([per(row("Label", { size: ["l"] }, 500), 100)]),
    })
    expect(JSON.parse((await run("convert a b --keep-fractions")).stdout)).toMatchObject([
      { "base-price": 1200, "priced-per": 1000 },
      { "base-price": 5000, "priced-per": 1000 },
    ])
  })
})

describe("a finding in a table", () => {
  const stacked = ["Product,Price", "tee,$4.00", "", "", "Item,Size,Cost", "cap,s,7", "tee,,ask"]
  const second = { rows: "5..", product: "Item", price: "Cost" }
  const run = (args: string, ...tables: ReadonlyArray<object>) =>
    commandOn({
      ...withBook({ file: "s.csv", tables }, { "s.csv": csv(...stacked) }),
      other: "[]",
      cart: toFile([line("cap")]),
    })(args)

  it("has its cell and its table, and advice in keys that work", async () => {
    const { errors } = await checked(stacked, { rows: "1..2" }, second)
    expect(errors).toMatchObject([
      { file: "s.csv", cell: "C6", table: "/tables/1", reason: "AmbiguousUnit" },
      { cell: "C7", position: { line: 7 } },
    ])
    const keys = errors.map((error) => ("advice" in error ? error.advice?.choices[0]?.paste : ""))
    expect(keys).toEqual(['"decimals": 2', '"skip-unpriced": true'])
    expect(await rowsOf(stacked, { rows: "1..2" }, { ...second, ...JSON.parse(`{${keys}}`) })).toHaveLength(2)
  })

  it.each([
    "check pricebook.json",
    "diff other pricebook.json --skip-rows 1",
    "convert other pricebook.json",
  ])("never offers a flag in %s", async (args) => {
    const { stdout, stderr } = await run(args, { rows: "1..2" }, second, {
      rows: "5..6",
      product: "Item",
      price: "Size..Cost",
    })
    expect(stdout + stderr).toContain("s.csv:6:3: error[InvalidSheet] in cell C6 (table /tables/1)")
    expect(stdout + stderr).toContain("A range of prices has to be read across")
    expect(stdout + stderr).not.toMatch(/--[a-z]|cart-pricer convert/)
  })

  it("offers rows to skip by the sheet's numbers, and takes keys back with null", async () => {
    const sheet = [
      "",
      "",
      "Item,Qty,Price",
      "flyer,100,$10.00",
      "flyer,500,$40.00",
      "",
      "Product,Price",
      "pin,$1.00",
      "cap,-$1.00",
    ]
    const pastes = async (more: object) => {
      const { errors } = await checked(
        sheet,
        { rows: "3..5", product: "Item", quantity: "Qty" },
        { rows: "7..9", ...more },
      )
      return errors.map((error) => adviceOf(error).choices[0]?.paste)
    }
    expect(await pastes({})).toEqual(['"skip-rows": "9"'])
    expect(await pastes({ "skip-rows": "9" })).toEqual([
      '"quantity": null, "price": "Price", "option": ["Qty"]',
    ])
  })

  it("names the other table of a conflict", async () => {
    const { errors } = await checked(
      ["Product,Price", "tee,$4.00", "tee,$5.00"],
      { rows: "1..2" },
      { rows: "1,3" },
    )
    expect(errors).toMatchObject([
      {
        cell: "A3",
        table: "/tables/1",
        problem: 'tee costs 400 in row 2 of "s.csv" (table /tables/0) and 500 in row 3.',
      },
    ])
  })

  it("advises the owner on a cart that lacks a column, and --explain has the sheet's rows", async () => {
    const caps = {
      rows: "5..6",
      "skip-rows": 7,
      "read-as": { Item: "Product", Cost: "Price", Size: "Stock" },
      decimals: 2,
    }
    expect((await run("cart pricebook.json", { rows: "1..2" }, caps)).stderr).toMatch(
      /\(table \/tables\/1\).*"ignore": \["Stock"\]\n/s,
    )
    const { stdout } = await run(
      "cart pricebook.json --explain --json",
      { rows: "1..2" },
      { ...caps, product: "Item" },
    )
    expect(JSON.parse(stdout).lines).toMatchObject([{ row: 1, "sheet-row": 6 }])
  })

  it("calls no column unread that another table reads", async () => {
    const sheet = ["Item,Price,Setup fee,Mold fee", "pin,$1.00,$9.00,$5.00"]
    const tables = [{ price: "Price" }, { price: "Setup fee", "read-as": { pin: "art" } }]
    const { errors } = await checked(sheet, { product: "Item", tables })
    expect(errors).toMatchObject([{ reason: "UnreadAmounts", cell: "D2" }])
  })

  it("check says in a line what each table read, in a result that can be logged", async () => {
    const tables = [{ rows: "1..2" }, { ...second, decimals: 2, "skip-unpriced": true }]
    expect((await run("check pricebook.json", ...tables)).stdout).toContain(
      "  /tables/1  s.csv, header in row 5, rows 6, columns A,C: 1 row, from cap 700 (C6) to cap 700 (C6), 1 passed over\n",
    )
    expect(JSON.parse(JSON.stringify(await checked(stacked, ...tables)))).toMatchObject({ combinations: "2" })
  })
})
