// Writes the signs of today's currencies from Unicode's CLDR: those that English uses, and those of each
// currency's own countries. `Intl` has the same data, but not its variants, such as TL for the Turkish lira.
import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { wrap } from "../src/report/Columns.js"
import { groupedBy } from "../src/support/Objects.js"

type Periods = ReadonlyArray<Record<string, { readonly _to?: string; readonly _tender?: string }>>

const jsonAt = (path: string) => JSON.parse(readFileSync(`node_modules/${path}`, "utf8"))
const byRegion: Record<string, Periods> = jsonAt("cldr-core/supplemental/currencyData.json").supplemental
  .currencyData.region

/** Price lists outlive a currency for a while. */
const inUseSince = "2020"

const currenciesOf = (region = ""): Array<string> =>
  (byRegion[region] ?? [])
    .flatMap((period) => Object.entries(period))
    .filter(([, { _to = inUseSince, _tender }]) => _to >= inUseSince && _tender !== "false")
    .map(([code]) => code)

const signsIn = (locale: string, codes: ReadonlyArray<string>) => {
  const { currencies } = jsonAt(`cldr-numbers-full/main/${locale}/currencies.json`).main[locale].numbers
  return codes.flatMap((code) =>
    ["symbol", "symbol-alt-narrow", "symbol-alt-variant"].map((kind) => ({
      code,
      sign: String(currencies[code]?.[kind] ?? code)
        .normalize("NFKC")
        .replace(/\p{Cf}|\.+\p{Cf}*$/gu, ""),
    })),
  )
}

const signs = [
  ...signsIn("en", Object.keys(byRegion).flatMap(currenciesOf)),
  ...readdirSync("node_modules/cldr-numbers-full/main")
    .filter((locale) => locale !== "und")
    .flatMap((locale) => signsIn(locale, currenciesOf(new Intl.Locale(locale).maximize().region))),
].filter(({ code, sign }) => sign !== code && /^[^\s\d]+$/.test(sign))

const entries = Array.from(
  groupedBy(signs, ({ sign }) => sign),
  ([sign, uses]) => `${sign}=${[...new Set(uses.map(({ code }) => code))].sort()}`,
).sort()

writeFileSync(
  "src/sheets/money/CurrencySigns.ts",
  `// Written by \`npm run currencies\` from Unicode CLDR ${jsonAt("cldr-core/package.json").version}.

/** Each sign, without a point at its end, and the currencies that it stands for. */
export const currencySigns: string = \`${wrap(entries, 108)
    .map((line) => `\n${line}`)
    .join("")}\`
`,
)
