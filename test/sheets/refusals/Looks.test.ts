// A workbook's hidden and struck-through prices are mostly old ones.
import { describe, expect, it } from "@effect/vitest"
import { outcomeOf } from "../../helpers/Sheets.js"
import { type CellSpec, workbook, workbookParts, zipped } from "../../helpers/Workbook.js"

const rows = [
  ["Product", "Price", "Notes"],
  ["tee", 4.25, "new"],
  ["cap", 7.25],
]

/** The workbook, with a text of one of its parts replaced. */
const edited = (parts: Record<string, string>, part: string, text: string, replacement: string) => ({
  ...parts,
  [part]: parts[part]?.replace(text, replacement) ?? "",
})

describe("a hidden price", () => {
  const hiding = (text: string, replacement: string, settings = "") =>
    zipped(edited(workbookParts({ Prices: { rows, settings } }), "xl/sheet0.xml", text, replacement))
  const hiddenRow = (settings?: string) => hiding('<row r="3"', '<row r="3" hidden="1"', settings)
  const hiddenColumn = (number: number) =>
    hiding("<sheetData>", `<cols><col min="${number}" max="${number}" hidden="true"/></cols><sheetData>`)

  it("is refused in a row, a column and a sheet, until it is read or skipped", () => {
    const hiddenSheet = workbook({ About: {}, Old: { rows, state: "hidden" } })
    expect(outcomeOf(hiddenRow())).toEqual(["HiddenPrices B3"])
    expect(outcomeOf(hiddenColumn(2))).toEqual(["HiddenPrices B2"])
    expect(outcomeOf(hiddenSheet, { sheet: "Old" })).toEqual(["HiddenPrices B2"])
    expect(outcomeOf(hiddenRow(), { readHidden: true })).toEqual([425, 725])
    expect(outcomeOf(hiddenRow(), { ignore: ["cap"] })).toEqual([425])
  })

  it("is not one that a filter hides, nor a hidden remark", () => {
    expect(outcomeOf(hiddenRow('<autoFilter ref="A1:C3"><filterColumn colId="0"/></autoFilter>'))).toEqual([
      425, 725,
    ])
    expect(outcomeOf(hiddenRow('<autoFilter ref="A1:C3"/>'))).toEqual(["HiddenPrices B3"])
    expect(outcomeOf(hiddenColumn(3))).toEqual([425, 725])
  })
})

describe("text that is struck through", () => {
  const withCells = (...cells: ReadonlyArray<CellSpec>) => {
    const parts = workbookParts({ Prices: { rows: [...rows, ["mug", ...cells]] } }, [0])
    const withFont = edited(parts, "xl/styles.xml", "<font/>", "<font/><font><strike/></font>")
    return zipped(edited(withFont, "xl/styles.xml", 'applyNumberFormat="1"', 'fontId="1"'))
  }
  const runs = (properties: string): CellSpec => [
    't="inlineStr"',
    `<is><r><rPr>${properties}</rPr><t>$10</t></r><r><t>.25</t></r></is>`,
  ]

  it("is refused in a price, as a style or as a part of the cell", () => {
    expect(outcomeOf(withCells(['s="1"', "<v>9.25</v>"]))).toEqual(["StruckThrough B4"])
    expect(outcomeOf(withCells(runs("<strike/>")))).toEqual(["StruckThrough B4"])
    expect(outcomeOf(withCells(runs("<strike/>")), { skipRows: "4" })).toEqual([425, 725])
  })

  it("is no doubt in a remark, or where the line is turned off", () => {
    expect(outcomeOf(withCells(9.25, ['s="1"', "<v>3</v>"]))).toEqual([425, 725, 925])
    expect(outcomeOf(withCells(runs('<strike val="0"/>')))).toEqual([425, 725, 1025])
  })
})
