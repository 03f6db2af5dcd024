import { describe, expect, it } from "@effect/vitest"
import { Report } from "cart-pricer"
import { row } from "../../helpers/Data.js"
import { times } from "../../helpers/Sequences.js"
import { faultsIn, outcomeOf, rowsIn } from "../../helpers/Sheets.js"
import {
  type CellSpec,
  declaringSize,
  type SheetSpec,
  workbook,
  workbookParts,
  zipped,
} from "../../helpers/Workbook.js"

const header = ["Product", "Size", "Price"]
const onePrice = (price: number): SheetSpec => ({ rows: [header, ["pin", null, price]] })

it("reads every kind of cell", () => {
  const sizes: Array<CellSpec> = [
    ['t="inlineStr"', "<is><r><t>x&amp;</t></r><r><t><![CDATA[<l]]></t></r><rPh><t>guide</t></rPh></is>"],
    ['t="str"', "<f>A1</f><v>&#x1F600;_x000A_a</v>"],
    ['t="b"', "<v>1</v>"],
    ['s="1"', "<v>7</v>"],
    ['s="2"', "<v>0.5</v>"],
    ["", "<v>9.5</v>"],
  ]
  const rows = [
    header,
    ...sizes.map((size) => ["p", size, 1.5]),
    ["q", ['t="str"', "<f>A1</f><v></v>"], 2] as const,
  ]
  expect(rowsIn(workbook({ Prices: { rows } }, ["000", 9])).map(({ options }) => options.Size?.[0])).toEqual([
    "x&<l",
    "😀\na",
    "TRUE",
    "007",
    "50%",
    "9.5",
    undefined,
  ])
})

it("reads prefixed tags, cells without addresses, and parts that are not packed", () => {
  const xml = '<x:row><x:c t="str"><x:v>pin</x:v></x:c><x:c/><x:c><x:v>1.5</x:v></x:c></x:row>'
  expect(rowsIn(zipped(workbookParts({ Prices: { rows: [header], xml } }), 0))).toEqual([row("pin", {}, 150)])
})

it("refuses errors, dates and formulas without a result, but only where they count", () => {
  const cells: Array<CellSpec> = [
    ['t="e"', "<v>#DIV/0!</v>"],
    ['s="1"', "<v>45000</v>"],
    ['t="d"', "<v>2026-01-02</v>"],
    ["", "<f>1+1</f>"],
    ["", "<f>1</f><v/>"],
  ]
  const rows = [[...header, "Notes"], ...cells.map((cell) => ["p", cell, 1.5, cell])]
  expect(outcomeOf(workbook({ Prices: { rows } }, [14]))).toEqual(
    times(5, (index) => `UnusableCell B${index + 2}`),
  )
})

describe("a merged cell", () => {
  it("counts for all that it covers, and across the table is a heading", () => {
    const rows = [["Spring"], header, ["Caps"], ["cap", "s", 1.5], ["hidden", "m"], ["Ask first"]]
    const merges = ["A1:XFD1", "A3:C3", "A4:A5", "C4:C5", "A6:XFD1048576"]
    expect(rowsIn(workbook({ Prices: { rows, merges } }))).toEqual([
      row("cap", { Size: ["s"] }, 150),
      row("cap", { Size: ["m"] }, 150),
    ])
  })

  it("does not make one Price of several columns", () => {
    const rows = [
      ["Product", "Price"],
      ["tee", 10.5, 11.5],
    ]
    expect(outcomeOf(workbook({ Prices: { rows, merges: ["B1:C1"] } }))).toEqual(["StrayValue C2"])
  })
})

it("reads the one visible sheet of prices, or the one that is named", () => {
  const about = { rows: [["Ask first"]] }
  const hidden: SheetSpec = { ...onePrice(1.25), state: "hidden" }
  expect(outcomeOf(workbook({ about, Old: hidden, New: onePrice(1.5) }))).toEqual([150])
  expect(
    outcomeOf(workbook({ "A & B": hidden, New: onePrice(1.5) }), { sheet: "a & b", readHidden: true }),
  ).toEqual([125])
  expect(faultsIn(workbook({ about, Old: hidden }))).toMatchObject([
    { remedy: expect.stringContaining('hidden sheet "Old", use: --sheet Old') },
  ])
  expect(faultsIn(workbook({ Old: onePrice(1.25), New: onePrice(1.5) }))).toMatchObject([
    { reason: "AmbiguousSheet" },
  ])
  expect(outcomeOf(workbook({ about }), { sheet: "Prices" })).toEqual(["UnknownSheet"])
  expect(faultsIn(workbook({ Spring: onePrice(-1) })).map((error) => Report.errorsToText(error))).toEqual([
    expect.stringContaining('in cell C2 of sheet "Spring"'),
  ])
})

it.each([
  [".xls file or an encrypted", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1)],
  [".ods", zipped({ "content.xml": "<a/>" })],
  [
    ".xlsb",
    zipped({ "_rels/.rels": '<a><Relationship Type="a/officeDocument" Target="xl/workbook.bin"/></a>' }),
  ],
  ["no workbook", zipped({ "prices.csv": "" })],
  ["cut off", workbook({ Prices: onePrice(1.5) }).subarray(0, 400)],
  ["damaged", workbook({ Prices: { xml: "<a>".repeat(99) + "</a>".repeat(98) } })],
])("refuses by name: %s", (words, bytes) => {
  expect(faultsIn(bytes)).toMatchObject([
    { _tag: "InvalidSheet", file: "sheet", problem: expect.stringContaining(words) },
  ])
})

it("notices a changed digit by the checksum", () => {
  const bytes = Buffer.from(zipped(workbookParts({ Prices: onePrice(1.5) }), 0))
  bytes.write("9", bytes.indexOf("1.5"))
  expect(outcomeOf(bytes)).toEqual(["Damaged"])
})

it("reads a directory in Zip64", () => {
  const plain = Buffer.from(workbook({ Prices: onePrice(1.5) }))
  const start = plain.readUInt32LE(plain.length - 6)
  // The first entry gives its packed size in an extra field.
  const nameEnd = start + 46 + plain.readUInt16LE(start + 28)
  const extra = Buffer.alloc(12)
  extra.writeUInt32LE(0x00080001)
  extra.writeUInt32LE(plain.readUInt32LE(start + 20), 4)
  plain.writeUInt32LE(0xffffffff, start + 20)
  plain.writeUInt16LE(12, start + 30)
  plain.writeUInt32LE(0xffffffff, plain.length - 6)
  const record = Buffer.alloc(56 + 20)
  record.writeUInt32LE(start, 48)
  record.writeUInt32LE(plain.length - 22 + 12, 56 + 8)
  expect(
    outcomeOf(
      Buffer.concat([
        plain.subarray(0, nameEnd),
        extra,
        plain.subarray(nameEnd, -22),
        record,
        plain.subarray(-22),
      ]),
    ),
  ).toEqual([150])
})

describe("limits", () => {
  const far = (rows: number) =>
    times(rows, (index) => `<row r="${index + 3}"><c r="XFD${index + 3}"><v>1</v></c></row>`).join("")

  it("pass over the sizes that the directory declares", () => {
    for (const size of [1, 2 ** 31])
      expect(outcomeOf(declaringSize(workbook({ Prices: onePrice(1.5) }), size))).toEqual([150])
  })

  it.each([
    ["sheet-cells", () => workbook({ Prices: { ...onePrice(1.5), xml: far(1000) } })],
    [
      "sheet-cells",
      () =>
        workbook({
          Prices: { xml: '<row r="1000000"><c><v>1</v></c></row>', merges: times(11, () => "A1:A1000000") },
        }),
    ],
    ["sheet-rows", () => workbook({ Prices: { xml: '<row r="4000000000"><c><v>1</v></c></row>' } })],
    ["workbook-size", () => workbook({ Prices: { rows: Array(20_000).fill(["x".repeat(30_000)]) } })],
    ["sheet-cells", () => `Product,Price\n${",".repeat(10_000_000)}`],
    ["sheet-rows", () => `Product,Price${"\n".repeat(1_200_001)}`],
    ["sheet-cells", () => `Product,Size,Price\n${`a,${"b|".repeat(100)}c,1\n`.repeat(100_000)}`],
  ])("stop at %s", (limit, make) => {
    expect(faultsIn(make())).toMatchObject([
      { _tag: "LimitExceeded", limit, message: expect.stringContaining(limit) },
    ])
  })
})

it.each(["utf8", "utf16le"] as const)("loses no character of a long part in %s", (encoding) => {
  const names = times(9000, (index) => `${"藍é".repeat(10)}${index}`)
  const parts = workbookParts({ Prices: { rows: [header, ...names.map((name) => [name, null, 1.5])] } })
  const strings = Buffer.from(`\ufeff${parts["xl/strings.xml"]}`, encoding)
  expect(
    rowsIn(zipped({ ...parts, "xl/strings.xml": strings })).map(({ productType }) => productType),
  ).toEqual(names)
})

describe("a formula's saved result", () => {
  const formula = (result: string): CellSpec => ["", `<f>10*1.2</f><v>${result}</v>`]
  const rows = [header, ["a", null, formula("0")], ["b", formula("0.0"), formula("12.5")], ["c", null, 0]]
  const withSetting = (calcPr: string) => {
    const parts = workbookParts({ Prices: { rows } })
    const main = parts["xl/workbook.xml"]?.replace("</sheets>", `</sheets><calcPr ${calcPr}/>`) ?? ""
    return zipped({ ...parts, "xl/workbook.xml": main })
  }

  it("is refused where the workbook or its sheet asks to be calculated", () => {
    const bySheet = workbook({ Prices: { rows, settings: '<sheetCalcPr fullCalcOnLoad="true"/>' } })
    for (const bytes of [withSetting('fullCalcOnLoad="1"'), bySheet])
      expect(outcomeOf(bytes, { decimals: 2 })).toEqual([
        "UnusableCell C2",
        "UnusableCell B3",
        "UnusableCell C3",
      ])
  })

  it("is a price otherwise", () => {
    expect(outcomeOf(withSetting('fullCalcOnLoad="0"'))).toEqual([0, 1250, 0])
  })
})

it("keeps an inline text in its own cell, also beside a saved value", () => {
  const inline = (text: string, type = "inlineStr"): CellSpec => [
    `t="${type}"`,
    `<v>8</v><is><t>${text}</t></is>`,
  ]
  const price: CellSpec = ['t="inlineStr"', "<is><t>19.50</t></is>"]
  const rows = [header, ["shoe", inline("8"), price], ["boot", inline("8", "n"), price]]
  expect(rowsIn(workbook({ Prices: { rows } }))).toEqual([
    row("shoe", { Size: ["8"] }, 1950),
    row("boot", { Size: ["8"] }, 1950),
  ])
})

it("refuses an attribute that it cannot read, and not text after the XML", () => {
  expect(outcomeOf(workbook({ Prices: { rows: [header, ["pin", null, ['t = "s"', "<v>1</v>"]]] } }))).toEqual(
    ["Damaged"],
  )
  const parts = workbookParts({ Prices: onePrice(1.5) })
  expect(outcomeOf(zipped({ ...parts, "xl/sheet0.xml": `${parts["xl/sheet0.xml"]}x<!---->` }))).toEqual([150])
})

it.each(["\r\n", "\r", "_x000D_\n", "_x000D_\r\n", "&#13;&#10;"])(
  "reads %j in a cell as a line feed",
  (end) => {
    const name: CellSpec = ['t="inlineStr"', `<is><t>a${end}b</t></is>`]
    expect(rowsIn(workbook({ Prices: { rows: [header, [name, null, 1.5]] } }))).toEqual([
      row("a\nb", {}, 150),
    ])
  },
)
