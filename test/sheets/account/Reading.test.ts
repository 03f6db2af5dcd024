import { expect, it } from "@effect/vitest"
import { Report } from "cart-pricer"
import * as fc from "effect/FastCheck"
import { checked } from "../../helpers/Sheets.js"
import { formattedPrices, workbook } from "../../helpers/Workbook.js"

/** A line of a sheet, and what has to become of it. `@` stands for a name of its own. */
type Line = readonly [text: string, fate: string | undefined]

const blank: Line = [" ,,", undefined]

const sheets: ReadonlyArray<{ header: string; lines: ReadonlyArray<ReadonlyArray<Line>>; options?: object }> =
  [
    {
      header: "Product,Size,Price",
      lines: [
        [["@,s,1.50", "priced"]],
        [
          ["@,s,1.50", "priced"],
          [",m,2.00", "priced"],
        ],
        [["@,,", "Heading"]],
        [["Product,Size,Price", "RepeatedHeader"]],
        [["@,s,", "Refused"]],
        [["@,s,1O", "Refused"]],
      ],
    },
    {
      header: "Item,Stock,S,M",
      options: { product: "Item", price: "S..M", across: "Size", skipUnpriced: true },
      lines: [
        [["@,4,$1,$2", "priced"]],
        [["@,4,POA,$2", "priced"]],
        [["@,4,-,", "NoPrice"]],
        [["@", "Heading"]],
        [["@,4,$1,2x", "Refused"]],
      ],
    },
    {
      header: "Handle,Option1 Name,Option1 Value,Variant Price,Image Src",
      lines: [
        [
          ["@,Size,s,5", "priced"],
          ["@,,,,a.png", "Image"],
        ],
        [["@,,,", "NoPrice"]],
        [["@,Size,s,", "Refused"]],
      ],
    },
    {
      header: "Type,SKU,Regular price,Parent",
      lines: [
        [["simple,@,5", "priced"]],
        [["simple,@,", "NoPrice"]],
        [["grouped,@,", "Parent"]],
        [
          ["variable,@,", "Parent"],
          ["variation,,5,@", "priced"],
        ],
        [
          ["variable,@,", "NoVariations"],
          ["variation,,,@", "NoPrice"],
        ],
      ],
    },
  ]

const anySheet = fc.constantFrom(...sheets).chain(({ header, lines, options }) =>
  fc
    .tuple(
      fc.array(fc.constantFrom<Line>(["Spring", "Title"], blank), { maxLength: 3 }),
      fc.array(fc.constantFrom(...lines, [blank])),
    )
    .map(([titles, groups]) => {
      const body = groups.flatMap((group, index) =>
        group.map(([text, fate]): Line => [text.replace("@", `p${index}`), fate]),
      )
      return {
        lines: [...titles, [header, undefined] as const, ...body],
        options,
        headerRow: titles.length + 1,
      }
    }),
)

it.prop(
  "every row with anything in it, but the header, is counted once",
  [anySheet],
  ([{ lines, options, headerRow }]) => {
    const { reading } = checked(lines.map(([text]) => text).join("\n"), options)
    const fates = lines.map(([, fate]) => fate)
    const countOf = (fate: string | undefined) => fates.filter((each) => each === fate).length
    const reasons = [...new Set(fates)].filter((fate) => fate !== undefined && fate !== "priced")
    expect(reading).toMatchObject({ headerRow, priced: countOf("priced") })
    expect(reading?.passedOver).toEqual(
      reasons.map((reason) => ({ reason, count: countOf(reason), first: fates.indexOf(reason) + 1 })),
    )
  },
)

it("says which sheet and columns were read", () => {
  const rows = [
    ["Spring"],
    [],
    ["Item", "Size", "Stock", "Price", "Currency"],
    ["tee", "s", 4, 19.5],
    ["Total", null, 4, 19.5],
  ]
  const bytes = workbook({ Prices: { rows }, Old: { state: "hidden" } })
  expect(Report.checkToJson(checked(bytes, { product: "item", options: ["size"] })).reading).toEqual({
    layout: "table",
    sheet: "Prices",
    "other-sheets": ["Old"],
    "header-row": 3,
    product: "Item",
    price: "Price",
    options: ["Size"],
    unused: ["Stock"],
    decimals: 2,
    priced: 1,
    lowest: { cell: "D4", shown: "19.5", "product-type": "tee", "base-price": 1950 },
    highest: { cell: "D4", shown: "19.5", "product-type": "tee", "base-price": 1950 },
    "passed-over": [
      { reason: "Title", count: 1, first: 1 },
      { reason: "Total", count: 1, first: 5 },
    ],
  })
})

it("counts no row as priced while the unit is unsettled, and has no reading of JSON or without a header", () => {
  const { reading } = checked("Product,Price\na,1\nb,2")
  expect([reading?.priced, reading?.decimals, reading?.passedOver]).toEqual([
    0,
    undefined,
    [{ reason: "Refused", count: 2, first: 2 }],
  ])
  expect([checked("[]"), checked("Item,Cost\na,1")].map((report) => "reading" in report)).toEqual([
    false,
    false,
  ])
})

it("gives the first lowest and the first highest price as their cells show them", () => {
  const { reading } = checked(formattedPrices([19.5, 2, 1899, 2, 1899].map((value) => [value, "$#,##0.00"])))
  expect([reading?.lowest, reading?.highest]).toEqual([
    { cell: "B3", shown: "$2.00", productType: "p1", basePrice: 200 },
    { cell: "B4", shown: "$1,899.00", productType: "p2", basePrice: 189_900 },
  ])
  expect(checked("Product,Price").reading).not.toHaveProperty("lowest")
})

it("refuses another visible sheet that has amounts, unless one is named", () => {
  const rows = [
    ["Item", "Unit price"],
    ["tee", 19.5],
    ["cap", 7],
  ]
  const bytes = workbook({
    Current: { rows },
    Hidden: { rows, state: "hidden" },
    Staff: {
      rows: [
        ["Name", "Room"],
        ["Sales", 12],
      ],
    },
    Archive: {
      rows: [
        ["Product", "Price"],
        ["tee", 15.5],
      ],
    },
  })
  expect(checked(bytes).errors).toMatchObject([{ reason: "UnreadAmounts", sheet: "Current", cell: "B2" }])
  expect(checked(bytes, { sheet: "Archive" }).errors).toEqual([])
  expect(checked(bytes, { ignore: ["current"] }).errors).toEqual([])
})
