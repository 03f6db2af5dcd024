import { describe, expect, it } from "@effect/vitest"
import { row } from "../../helpers/Data.js"
import { checked, lines, outcomeOf, rowsIn } from "../../helpers/Sheets.js"

describe("Shopify", () => {
  const header =
    "Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant Price,Variant Compare At Price,Image Src"

  it.each([header, header.replace("Handle", "URL handle").replace("Variant Price", "Price")])(
    "is read under %s",
    (headers) => {
      const rows = [
        "tee,Tee,Size,S|M,Fit,Slim,20,25,a.png",
        "pin,Pin,Title,Default Title,,,3",
        "tee,,,L,,Slim,22.5",
        "tee,,,,,,,,b.png",
        "ski,Ski,Title,166cm,,,500",
      ]
      expect(rowsIn([headers, ...rows].join("\n"))).toEqual([
        row("tee", { Size: ["S|M"], Fit: ["Slim"] }, 2000),
        row("pin", {}, 300),
        row("tee", { Size: ["L"], Fit: ["Slim"] }, 2250),
        row("ski", { Title: ["166cm"] }, 50000),
      ])
    },
  )

  it("refuses a variant without a price, a handle or an option's name", () => {
    const rows = ["tee,,Size,S,,,", ",,Size,M,,,5", "cap,,,S,,,5", "hat,,Size,S,Size,M,5"]
    expect(outcomeOf([header, ...rows].join("\n"))).toEqual([
      "MissingPrice G2",
      "MissingName A3",
      "MissingName D4",
      "DuplicateColumn F5",
    ])
    expect(outcomeOf(`${header}\npin,,,,,,300`, { decimals: 0 })).toEqual([300])
  })
})

it.each([
  { sheet: "Handle,Title,Variant Price,Status\npin,Pin,1,450.00,", cell: "E2" },
  { sheet: "Type,SKU,Regular price,Name\nsimple,pin,1,450.00,Pin", cell: "E2" },
])("an export's row that is wider than its header is refused: $sheet", ({ sheet, cell }) => {
  expect(outcomeOf(sheet)).toEqual([`StrayValue ${cell}`])
})

describe("WooCommerce", () => {
  const header =
    "ID,Type,SKU,Name,Sale price,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s)"

  it("is read, with a variation's parent and its values", () => {
    const rows = [
      "21,variation,,Tee - Red,,20,id:20,Colour,Red,Size,",
      '20,"variable, virtual",,Tee,,99,,Size,"S, 10\\,5",Colour,"Red, Blue"',
      "30,variable,cap,Cap,,,,Size,S",
      '31,"variation, virtual",cap-s,Cap - S,,8,cap,Size,"1\\,5"',
      "32,variation,,,,9,hat,Size,S",
      "40,simple,pin,Pin,2,3,,Colour,Red",
      "41,external,,Book,,12.5",
      "42,grouped,set,Set,,50",
      "43,simple,soon,Soon",
    ]
    expect(rowsIn([header, ...rows].join("\n"))).toEqual([
      row("Tee", { Colour: ["Red"], Size: ["S", "10,5"] }, 2000),
      row("cap", { Size: ["1,5"] }, 800),
      row("hat", { Size: ["S"] }, 900),
      row("pin", {}, 200),
      row("Book", {}, 1250),
    ])
  })

  it("refuses what its parent would have to tell", () => {
    const rows = ["1,variation,,,,5,id:9,Size,S", "2,variation,,,,5,hat,Size,", "3,simple,,,,5"]
    expect(outcomeOf([header, ...rows].join("\n"))).toEqual([
      "MissingName G2",
      "MissingName I3",
      "MissingName D4",
    ])
  })
})

describe("what a shop does not sell", () => {
  it.each([
    [
      "Handle,Option1 Name,Option1 Value,Variant Price,Status / a,Size,s,5,active / b,Size,s,6,draft / b,,m,7",
      "Status",
    ],
    [
      "Handle,Option1 Name,Option1 Value,Variant Price,Published / a,Size,s,5,TRUE / b,Size,s,6,FALSE / b,,m,7",
      "Published",
    ],
    [
      "Type,SKU,Published,Regular price,Parent / simple,a,1,5 / simple,b,0,6 / variable,c,-1 / variation,,1,7,c",
      "Published",
    ],
  ])("in %s is passed over, unless %s is ignored", (sheet, column) => {
    expect(outcomeOf(lines(sheet))).toEqual([500])
    expect(checked(lines(sheet)).reading?.passedOver).toContainEqual(
      expect.objectContaining({ reason: "NotForSale" }),
    )
    expect(outcomeOf(lines(sheet), { ignore: [column] })).toEqual([500, 600, 700])
  })

  it("the regular price counts where the sale is ignored", () => {
    const sheet = lines("Type,SKU,Sale price,Regular price / simple,beanie,18,20")
    expect([outcomeOf(sheet), outcomeOf(sheet, { ignore: ["Sale price"] })]).toEqual([[1800], [2000]])
  })
})
