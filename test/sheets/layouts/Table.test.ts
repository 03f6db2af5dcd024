import { describe, expect, it } from "@effect/vitest"
import { row } from "../../helpers/Data.js"
import { outcomeOf, rowsIn } from "../../helpers/Sheets.js"

describe("a table", () => {
  it("passes over headings, remarks and repeated headers, and splits only at |", () => {
    const header = "#,PRODUCT_TYPE,Fit,__proto__,Base price,SKU,Comments,# cost,"
    const text = [
      header,
      "Tops",
      ",tee",
      ',,"a, b | c\\|d |",x,1.50,t1,new,9',
      header,
      ",'=cap,'-30,'x,2",
      "* footnote",
    ].join("\n")
    expect(JSON.stringify(rowsIn(text))).toBe(
      JSON.stringify([
        row("tee", { Fit: ["a, b", "c|d"], ["__proto__"]: ["x"] }, 150),
        row("=cap", { Fit: ["-30"], ["__proto__"]: ["'x"] }, 200),
      ]),
    )
    expect(rowsIn("Product,Handle,Price\nmug,left,1.50")).toEqual([row("mug", { Handle: ["left"] }, 150)])
  })

  it.each([
    ["Product,Price,Base price ($)\npin,1.50,2.50", "DuplicateColumn C1"],
    ["Product,Size,Size,Product type,Price", "DuplicateColumn D1", "DuplicateColumn C1"],
    ["Product,,Price\npin,x,1.50", "StrayValue B2"],
    ["Product,Price\npin,18,50", "StrayValue C2"],
    ["Product,Price,Notes\npin,$1,234.50,", "StrayValue B2"],
    [
      "Product,Size,Price\n,s,1.50\ncap,s,ask\ncap,m\ncap,|,1.50\n#N/A,s,#REF!",
      "MissingName A2",
      "InvalidPrice C3",
      "MissingPrice C4",
      "MissingName B5",
      "UnusableCell A6",
      "UnusableCell C6",
    ],
    ['Product,Notes,Price\na,"two\nlines",1.50\nb,"open,2', "BadQuotes B3"],
    ['sep=;\nProduct;Price\n"a" b;1.50', "BadQuotes A2"],
    ["Spring\nProduct,S,M,L\ntee,10.00,11.00,12.00", "NoHeader A2"],
    ["Item;Cost\ntee;10", "NoHeader A1"],
  ])("%j is refused", (text, ...faults) => {
    expect(outcomeOf(text)).toEqual(faults)
  })
})
