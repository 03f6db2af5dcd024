// `convert` with several lists, and a sheet's flag that is given twice.
import { expect, it } from "@effect/vitest"
import { commandOn } from "../helpers/Command.js"
import { each, row, toFile, toFileForm } from "../helpers/Data.js"

const blanks = [row("tee", {}, 400), row("cap", {}, 700)]
const call = commandOn({
  blanks: toFile(blanks),
  prints: "Product,Added to,Price\nprint,tee,$2.00\n",
  slip: "Product,Added to,Price\nprint,tee,$2.00\nbag,cap | visor,$0.20\n",
  dearer: "Product,Price\npin,$1.00\ncap,$8.00\n",
  twice: "Product,Price\npin,$1.00\npin,$2.00\n",
  bare: "Product,Price\npin,1\n",
  broken: "[1]",
  named: "Item,Net,Gross\npin,$1.00,$1.20\n",
})
const errorsOf = async (words: string) => JSON.parse((await call(`${words} --json`)).stderr).errors

it("prints the rows of all, in order, and finds a charge's product in another file", async () => {
  const { stdout, stderr } = await call("convert blanks prints")
  expect([JSON.parse(stdout), stderr]).toEqual([
    toFileForm([...blanks, each(row("print", {}, 200), "tee")]),
    "",
  ])
})

it("places a note in its own file", async () => {
  const { notes } = JSON.parse((await call("convert blanks slip --json")).stderr)
  expect(notes).toMatchObject([{ file: "slip", path: "/1/added-to/1", cell: "B3", field: "visor" }])
})

it("names both files of a conflict between them, and numbers each row as its file does", async () => {
  expect(await errorsOf("convert blanks prints dearer")).toMatchObject([
    {
      file: "dearer",
      path: "/1",
      line: 3,
      "earlier-file": "blanks",
      problem: 'cap costs 700 in row 1 of "blanks" and 800 in row 3.',
    },
  ])
  expect((await call("convert blanks dearer")).stderr).toMatch(/^dearer:3:1: error/)
})

it("shows a conflict within one file as if that were alone", async () => {
  expect(await errorsOf("convert blanks twice")).toEqual(await errorsOf("convert twice"))
})

it("reports the errors of reading each, and says to put a list that needs a flag in a book", async () => {
  expect(await errorsOf("convert broken blanks bare")).toMatchObject([
    { file: "broken" },
    {
      file: "bare",
      message: expect.stringMatching(/price book.*"file": "bare", "decimals": 2/),
    },
  ])
  expect(await call("convert bare prints --decimals 0")).toMatchObject({ status: 2, stdout: "" })
})

it("a flag that takes one value is wrong usage with two", async () => {
  expect(await call("convert named --product Item --price Gross --price Net")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--price takes one value, but was given "Gross" and "Net"'),
  })
  expect((await call("convert dearer --skip-rows 7 --skip-rows 8")).stderr).toBe("")
})
