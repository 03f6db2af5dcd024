// People paste the first choice, so it has to be the one that believes the words.
import { expect, it } from "@effect/vitest"
import { adviceOf } from "../../../src/domain/Advice.js"
import { faultsIn } from "../../helpers/Sheets.js"
import { each } from "../everyday/Sheet.js"

const choicesOn = (sheet: string): Array<string> =>
  faultsIn(sheet).flatMap((fault) =>
    adviceOf(fault).choices.map(({ paste }) => paste.replace(/.*--decimals /, "")),
  )

it.each([
  [
    "5",
    "Prices in thousands | Prices (k) | TEUR | Preisliste T€ | $000 | Prices in '000 | Prices in 1,000 EUR | Prices in EUR x 1000 | Prices in $k | Belopp i tkr | Size M prices in thousands",
  ],
  ["8", "USD millions | Prices in USD m | Alle Angaben Mio. € | MSEK | Prices in $MM | Prices in SEKm"],
  ["7", "Rs. in lakhs"],
  ["9", "Prices in crores"],
  ["4", "Prices in hundreds | 単位：百元"],
  ["0", "Prices in hundredths"],
  ["3", "Prices in thousands of JPY"],
  ["6", "Prices in thousands (KWD)"],
  ["N", "Prices in billions | Prices (100) | Prices in thousands or millions | Prices in $bn"],
])("--decimals %s comes first under %s", (decimals, titles) => {
  for (const title of each(titles))
    expect(choicesOn(`${title};\nProduct;Price\ntee;19.5`)[0], title).toBe(decimals)
})

it.each([
  ["Prices per 100", 100],
  ["Prices per hundred", 100],
  ["Prices (€/100)", 100],
  ["Preise pro 1.000", 1000],
])("%s has --priced-per %i first, and never --decimals", (title, units) => {
  expect(choicesOn(`${title};\nProduct;Price\ntee;19.5`)).toEqual([
    `--priced-per ${units}`,
    "--priced-per 1",
    expect.stringMatching(/^--ignore /),
  ])
})

it("the same holds for a header, and each other choice stands once", () => {
  expect(choicesOn("Product;Price (USD m)\ntee;19.5")).toEqual(["8", "2", "5", "0"])
  expect(choicesOn("Product;Price (k);Currency\ntee;19.5;KRW")).toEqual(["3", "0"])
})
