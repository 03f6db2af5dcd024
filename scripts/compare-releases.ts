// `npm run compare` builds the last release, or the commit that is named, and reads the everyday sheets and generated
// ones with that and with this build. It lists where they differ, and fails if a sheet gets another price.
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { isDeepStrictEqual } from "node:util"
import { everyday } from "../test/sheets/everyday/All.js"
import { generatedSheets } from "../test/sheets/everyday/Generated.js"
import type { Sheet } from "../test/sheets/everyday/Sheet.js"

const lastRelease = "ddeb453"

/** The folder is kept. It goes by the hash, since a name such as `HEAD` moves. */
const built = (commit: string): string => {
  const hash = execFileSync("git", ["rev-parse", "--verify", `${commit}^{commit}`], {
    encoding: "utf8",
  }).trim()
  const folder = join(tmpdir(), "cart-pricer-releases", hash)
  if (existsSync(join(folder, "dist/index.js"))) return folder
  mkdirSync(folder, { recursive: true })
  execFileSync("tar", ["-x", "-C", folder], {
    input: execFileSync("git", ["archive", hash], { maxBuffer: 2 ** 28 }),
  })
  execFileSync("npm", ["ci"], { cwd: folder, stdio: "ignore" })
  return folder
}

/** A sheet's rows, or else the reason of its refusal. */
type Found = ReadonlyArray<unknown> | string

/** What a build makes of each sheet, on its own copy of Effect. */
const readAll = async (folder: string, sheets: ReadonlyArray<Sheet>): Promise<Array<Found>> => {
  const load = (path: string) => import(pathToFileURL(join(folder, path)).href)
  const Effect: typeof import("effect/Effect") = createRequire(join(folder, "package.json"))("effect/Effect")
  const Sheets: typeof import("cart-pricer/sheets") = await load("dist/sheets.js")
  const { decodeBasePrices }: typeof import("cart-pricer") = await load("dist/index.js")
  return sheets.map(({ text, options }) =>
    Sheets.parse("sheet", Buffer.from(text), options).pipe(
      Effect.flatMap(({ value }) => decodeBasePrices(value)),
      Effect.mapError((error) => ("reason" in error ? error.reason : error._tag)),
      Effect.merge,
      Effect.runSync,
    ),
  )
}

const changeBetween = (theirs: Found, ours: Found): string | undefined => {
  if (typeof ours === "string") return typeof theirs === "string" ? undefined : `Now refused as ${ours}`
  if (typeof theirs === "string") return "Now read"
  return isDeepStrictEqual(theirs, ours) ? undefined : "Read otherwise"
}

const table = Object.values(everyday).flatMap((kinds) => Object.values(kinds).flat())
const sheets = [...table, ...generatedSheets(5000)]
const ours = await readAll(resolve("."), sheets)
const theirs = await readAll(built(process.argv[2] ?? lastRelease), sheets)

const changes = new Map<string, Array<string>>()
sheets.forEach(({ name }, at) => {
  const change = changeBetween(theirs[at] ?? "", ours[at] ?? "")
  if (change !== undefined) changes.set(change, [...(changes.get(change) ?? []), `  ${name}`])
})
for (const [change, names] of changes) console.log([`${change}: ${names.length}`, ...names, ""].join("\n"))
console.log(`Compared ${table.length} everyday sheets and ${sheets.length - table.length} generated ones.`)
if (changes.has("Read otherwise")) process.exitCode = 1
