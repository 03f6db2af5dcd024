// `npm run compare` builds the releases, or the commits that are named, and reads the everyday sheets and generated
// ones with each and with this build.
// It lists where they differ in what matters, and fails if this build has a wrong outcome.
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

/** Each release that reads sheets. */
const released = ["31f555f", "1d5d027", "39fc524", "1aea251", "0e0688f", "ae85e09", "1e55f8a"]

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

/** `rows` is `undefined` for a refusal. */
interface Found {
  readonly rows: ReadonlyArray<string> | undefined
  /** With their options and quantities. */
  readonly whole: unknown
  readonly isNoted: boolean
}

/** What a build makes of each sheet, on its own copy of Effect. */
const readAll = async (folder: string, sheets: ReadonlyArray<Sheet>): Promise<Array<Found>> => {
  const load = (path: string) => import(pathToFileURL(join(folder, path)).href)
  const Effect: typeof import("effect/Effect") = createRequire(join(folder, "package.json"))("effect/Effect")
  const Sheets: typeof import("cart-pricer/sheets") = await load("dist/sheets.js")
  const { decodeBasePrices, onNote }: typeof import("cart-pricer") = await load("dist/index.js")
  return sheets.map(({ text, options }) => {
    const notes: Array<unknown> = []
    const whole = Sheets.parse("sheet", Buffer.from(text), options).pipe(
      onNote((note) => Effect.sync(() => void notes.push(note))),
      Effect.flatMap(({ value }) => decodeBasePrices(value)),
      Effect.orElseSucceed(() => undefined),
      Effect.runSync,
    )
    const rows = whole?.map(({ productType, basePrice }) => `${productType} ${basePrice}`)
    return { rows, whole, isNoted: rows !== undefined && notes.length > 0 }
  })
}

const verdictOn = (sheet: Sheet, { rows, isNoted }: Found): string => {
  if (typeof sheet.outcome === "string") return rows ? "read, though it should be refused" : "rightly refused"
  if (rows === undefined) return "refused, though it should be read"
  if (!isDeepStrictEqual(rows, sheet.outcome)) return "read otherwise"
  if (isNoted === Boolean(sheet.isNoted)) return isNoted ? "rightly read with a note" : "rightly read"
  return isNoted ? "read with a needless note" : "read without its note"
}

const table = Object.values(everyday).flatMap((kinds) => Object.values(kinds).flat())
const sheets = [...table, ...generatedSheets(5000)]
const ours = await readAll(resolve("."), sheets)
const releases = new Map<string, ReadonlyArray<Found>>()
for (const commit of process.argv.length > 2 ? process.argv.slice(2) : released) {
  const folder = built(commit)
  if (existsSync(join(folder, "dist/sheets.js"))) releases.set(commit, await readAll(folder, sheets))
  else console.log(`${commit} reads no sheets.`)
}

/** Names each sheet once, with the releases that pass the test. */
const list = (heading: string, test: (ours: Found, theirs: Found) => boolean): void => {
  const lines = sheets.flatMap((sheet, index) => {
    const found = ours[index]
    const commits = [...releases].filter(([, all]) => found && all[index] && test(found, all[index]))
    return commits.length === 0 ? [] : `  ${sheet.name}: ${commits.map(([commit]) => commit).join(" ")}`
  })
  console.log([`\n${heading}: ${lines.length}`, ...lines].join("\n"))
}

list("Refused by a release, and read by this build without a note", (ours, theirs) =>
  Boolean(ours.rows && !ours.isNoted && !theirs.rows),
)
list("Noted by a release, and read by this build without a note", (ours, theirs) =>
  Boolean(ours.rows && !ours.isNoted && theirs.isNoted),
)
list("Read by a release, and read otherwise by this build", (ours, theirs) =>
  Boolean(ours.rows && theirs.rows && !isDeepStrictEqual(ours.whole, theirs.whole)),
)
list("Read by a release, and refused by this build", (ours, theirs) => Boolean(theirs.rows && !ours.rows))

console.log(`\n${table.length} everyday sheets and ${sheets.length - table.length} generated ones`)
for (const [build, all] of new Map([...releases, ["this build", ours]])) {
  const counts: Record<string, number> = {}
  for (const [index, sheet] of sheets.entries()) {
    const verdict = all[index] ? verdictOn(sheet, all[index]) : "not tried"
    counts[verdict] = (counts[verdict] ?? 0) + 1
    if (all !== ours || verdict.startsWith("rightly")) continue
    console.log(`Wrong in this build: ${sheet.name}: ${verdict}`)
    process.exitCode = 1
  }
  console.log(build, counts)
}
