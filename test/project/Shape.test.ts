import { readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, it } from "@effect/vitest"
import * as Library from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import * as Sheets from "cart-pricer/sheets"

it("exports what it has promised, and nothing else", () => {
  const namesIn = (module: object) => Object.keys(module).sort().join(" ")
  expect(namesIn(Library)).toBe(
    [
      "AmountTooLarge Catalogue ConflictingBasePrice FileNotReadable InconsistentOptions InvalidEncoding InvalidJson",
      "InvalidOption InvalidShape LimitExceeded ListRefused MissingBasePrice PriceReloader PriceTree Pricing Rejected",
      "ReloadFailed Report Source checkBasePrices checkFile decodeBasePrices decodeBasePricesAll decodeCart",
      "decodeCartAll decodeDiscounts diffCharges diffKinds diffOptions diffPrices diffTerms explainCart impactOfCarts impactOfJsonLines onNote priceCart priceCartAll priceCarts priceFiles priceFilesAll",
      "priceJsonLines priceLine readBasePrices readCart readDiscounts",
    ].join(" "),
  )
  expect(namesIn(Schemas)).toBe(
    [
      "AmountTooLarge BasePrices Cart CartLine ConflictingBasePrice Discounts FileNotReadable InconsistentOptions",
      "InvalidEncoding InvalidJson InvalidOption InvalidShape InvalidSheet LimitExceeded MissingBasePrice Offer OfferRequest PriceError PriceTable Products Quote",
      "QuoteLine Rejected RejectedOf SheetLimitExceeded",
    ].join(" "),
  )
  expect(namesIn(Sheets)).toBe(
    "InvalidSheet SheetLimitExceeded bookVersion check checkBook checkFile parse parseAll read readBasePrices readBook toCsv",
  )
  expect(namesIn(Library.PriceTree)).toBe("lookup make makeAll toJson")
  expect(namesIn(Library.Catalogue)).toBe("decodeRequest offer priceTable products")
  expect(namesIn(Library.Source)).toBe("fromStream locate parse read")
  expect(namesIn(Library.Report)).toBe(
    "basePriceToJson batchLineToJson changeToJson checkToJson errorsToJson errorsToText explainedQuoteToJson impactToJson quoteToJson",
  )
})

const imports = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    Array.from(
      readFileSync(`src/${file}`, "utf8").matchAll(/(?: from |import\()"(.+?)"/g),
      ([, name = ""]) => ({
        file,
        target: name.startsWith(".") ? join(dirname(file), name) : name,
      }),
    ),
  )

it("each folder imports only from those before it", () => {
  const order =
    "support domain text json sheets decode book tree pricing catalogue analysis pipeline report schemas service cli".split(
      " ",
    )
  const rank = (path: string) => order.indexOf(path.split("/")[0] ?? "")
  expect(imports).toContainEqual({ file: "pricing/Line.ts", target: "tree/Lookup.js" })
  const ofFolders = imports.filter(({ file }) => file.includes("/"))
  expect(ofFolders.filter(({ file, target }) => rank(file) < Math.max(0, rank(target)))).toEqual([])
})

it("within sheets too, and no file imports itself by way of others", () => {
  const order = "settings cells money layouts rows views ledger refusals account read write".split(" ")
  expect(readdirSync("src/sheets").sort()).toEqual(order.toSorted())
  const documented = readFileSync("docs/architecture.md", "utf8").matchAll(/^\| `sheets\/(\w+)`/gm)
  expect(Array.from(documented, ([, folder]) => folder)).toEqual(order)
  const rank = (path: string) => order.findIndex((folder) => path.startsWith(`sheets/${folder}/`))
  expect(imports).toContainEqual({ file: "cli/Commands.ts", target: "cli/commands/Diff.js" })
  expect(imports.filter(({ file, target }) => rank(file) >= 0 && rank(file) < rank(target))).toEqual([])

  expect(imports).toContainEqual({ file: "index.ts", target: "service/Pricing.js" })
  const targetsOf = (from: string) =>
    imports.filter(({ file }) => file === from).map(({ target }) => target.replace(/\.js$/, ".ts"))
  const isInCircle = (start: string): boolean => {
    const reached = new Set(targetsOf(start))
    for (const file of reached) for (const target of targetsOf(file)) reached.add(target)
    return reached.has(start)
  }
  expect([...new Set(imports.map(({ file }) => file))].filter(isInCircle)).toEqual([])
})

it.each([
  [/^@effect\/schema/, /^decode\/schema\//],
  [/^(papaparse|fflate|saxen|crc-32|numfmt)/, /^sheets\//],
  [
    /^sheets\//,
    /^(sheets(\/|\.ts)|book\/|pipeline\/(Sheets|ListFiles|books)|schemas\/Errors|cli\/(Arguments|Flags|Command|Inputs|SharedFlags|commands\/Convert))/,
  ],
  [/^node:|^@effect\/platform-node/, /^cli\/(node\/|Arguments)/],
])("%s is imported only in %s", (what, where) => {
  const users = imports.filter(({ target }) => what.test(target))
  expect(users).not.toEqual([])
  expect(users.filter(({ file }) => !where.test(file))).toEqual([])
})

it("the lockfile names no registry", () => {
  expect(readFileSync("package-lock.json", "utf8")).not.toContain('"resolved"')
})
