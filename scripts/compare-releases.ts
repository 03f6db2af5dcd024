// `npm run compare -- COMMIT...` builds those commits, and reads the everyday sheets and generated ones with each
// and with this build. It lists every sheet that one of them reads better, and fails if this build misreads any.
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { isDeepStrictEqual } from "node:util"
import { generatedSheets } from "../test/sheets/everyday/Generated.js"
import { headers } from "../test/sheets/everyday/Headers.js"
import { prices } from "../test/sheets/everyday/Prices.js"
import { rows } from "../test/sheets/everyday/Rows.js"
import type { Sheet } from "../test/sheets/everyday/Sheet.js"
import { titles } from "../test/sheets/everyday/Titles.js"

/** The folder is kept, since a commit never changes. */
const built = (commit: string): string => {
  const folder = join(tmpdir(), "cart-pricer-releases", commit)
  if (existsSync(join(folder, "dist/sheets.js"))) return folder
  mkdirSync(folder, { recursive: true })
  execFileSync("tar", ["-x", "-C", folder], {
    input: execFileSync("git", ["archive", commit], { maxBuffer: 2 ** 28 }),
  })
  execFileSync("npm", ["ci"], { cwd: folder, stdio: "ignore" })
  return folder
}

/** A build's reader, on its own copy of Effect. It gives `undefined` for a refusal. */
const readerIn = async (folder: string): Promise<(sheet: Sheet) => ReadonlyArray<string> | undefined> => {
  const load = (path: string) => import(pathToFileURL(join(folder, path)).href)
  const Effect: typeof import("effect/Effect") = createRequire(join(folder, "package.json"))("effect/Effect")
  const Sheets: typeof import("cart-pricer/sheets") = await load("dist/sheets.js")
  const { decodeBasePrices }: typeof import("cart-pricer") = await load("dist/index.js")
  return ({ text, options }) =>
    Sheets.parse("sheet", Buffer.from(text), options).pipe(
      Effect.flatMap(({ value }) => decodeBasePrices(value)),
      Effect.map((list) => list.map(({ productType, basePrice }) => `${productType} ${basePrice}`)),
      Effect.orElseSucceed(() => undefined),
      Effect.runSync,
    )
}

const table = [titles, headers, prices, rows].flatMap((kinds) => Object.values(kinds).flat())
const sheets = [...table, ...generatedSheets(5000)]

const verdictOn = ({ outcome }: Sheet, found: ReadonlyArray<string> | undefined): string => {
  if (typeof outcome === "string") return found ? "read, though it should be refused" : "rightly refused"
  if (found === undefined) return "refused, though it should be read"
  return isDeepStrictEqual(found, outcome) ? "rightly read" : "misread"
}

console.log(`${table.length} everyday sheets and ${sheets.length - table.length} generated ones`)
const readOurs = await readerIn(resolve("."))
for (const commit of ["this build", ...process.argv.slice(2)]) {
  const read = commit === "this build" ? readOurs : await readerIn(built(commit))
  const counts: Record<string, number> = {}
  console.log(`\n${commit}`)
  for (const sheet of sheets) {
    const found = read(sheet)
    const verdict = verdictOn(sheet, found)
    counts[verdict] = (counts[verdict] ?? 0) + 1
    const isOurFault = read === readOurs && !verdict.startsWith("rightly")
    if (isOurFault) process.exitCode = 1
    if (isOurFault || (found && !readOurs(sheet))) console.log(`  ${sheet.name}: ${found ?? "refused"}`)
  }
  console.log(counts)
}
