// Installs the package as users do, from a tarball and from git, and uses its bin and its entries, on the
// newest and the oldest versions of its peers. The git URL gives the last commit, not the working tree.
import { deepEqual, equal, ok } from "node:assert/strict"
import { execFileSync, spawn } from "node:child_process"
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { createInterface } from "node:readline"
import { pathToFileURL } from "node:url"
import manifest from "../package.json" with { type: "json" }
import { brokenLinksIn, pagesIn } from "./links.js"

const scratch = mkdtempSync(join(tmpdir(), "cart-pricer-package-"))
process.on("exit", () => rmSync(scratch, { recursive: true }))

const run = (cwd: string, program: string, ...args: Array<string>): string =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] })

const install = (folder: string, ...packages: Array<string>): string =>
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages)

run(".", "npm", "pack", "--pack-destination", scratch)
const tarball = join(scratch, readdirSync(scratch).join())
console.log(run(".", "npx", "publint", "--strict", tarball))
// Fetched here, and not by `npm ci`, which would then bring its many packages to everybody.
console.log(run(".", "npx", "--yes", "@arethetypeswrong/cli@0.18.5", "--profile", "esm-only", tarball))

run(scratch, "tar", "-xzf", tarball)
const packed = join(scratch, "package")
for (const page of pagesIn(packed)) deepEqual(brokenLinksIn(page), [], `${page} has links that lead nowhere.`)
console.log("Every link in the packed pages works.")

// Users look in this table for the version that their files need.
const firstVersions =
  readFileSync(join(packed, "docs/formats.md"), "utf8").match(/(?<=^\| )\d+\.\d+\.\d+/gm) ?? []
ok(firstVersions.length > 0, "The table of formats names no version.")
for (const version of firstVersions)
  ok(version.localeCompare(manifest.version, "en", { numeric: true }) <= 0, `${version} is not released yet.`)

const files = ["fixtures/cart-16537-normal.json", "fixtures/base-prices-normal.json"].map((file) =>
  resolve(file),
)
const tsc = resolve("node_modules/typescript/bin/tsc")

const compile = (folder: string, ...args: Array<string>): string =>
  run(
    folder,
    process.execPath,
    tsc,
    "--strict",
    "--declaration",
    "--target",
    "es2022",
    "--module",
    "nodenext",
    ...args,
  )

const peersOf = (
  ranges: Readonly<Record<string, string>>,
  version: (range: string) => string,
): Array<string> =>
  Object.keys(manifest.peerDependencies).map((name) => `${name}@${version(ranges[name] ?? "")}`)
const newest = peersOf(manifest.devDependencies, (range) => range)
const oldest = peersOf(manifest.peerDependencies, (range) => /[\d.]+/.exec(range)?.[0] ?? range)

const installs = {
  tarball: [tarball, ...newest],
  "tarball, with the oldest peers": [tarball, ...oldest],
  // npm 12 refuses a git URL without that flag, and older ones pass over it.
  git: ["--allow-git=root", `git+${pathToFileURL(resolve("."))}`],
}
for (const [name, packages] of Object.entries(installs)) {
  const folder = mkdtempSync(join(scratch, "host-"))
  writeFileSync(join(folder, "package.json"), "{}")
  copyFileSync("scripts/package-host.ts", join(folder, "host.mts"))
  install(folder, ...packages)
  const bin = join(folder, "node_modules/.bin/cart-pricer")
  equal(run(folder, bin, ...files), "16537\n")
  equal(run(folder, bin, "--version"), `${manifest.version}\n`)
  // Without `skipLibCheck`, so that our declarations are checked too.
  compile(folder, "host.mts")
  equal(run(folder, process.execPath, "host.mjs"), '3646 "MissingBasePrice" 422 true\n')
  console.log(`Installed from ${name}: the bin, its version, the types and the entries work.`)
}

// The checkout, where a host installs it, with the list that comes with it.
const shop = mkdtempSync(join(scratch, "shop-"))
writeFileSync(join(shop, "package.json"), "{}")
const tools = (["@effect/platform-node", "tsx"] as const).map(
  (name) => `${name}@${manifest.devDependencies[name]}`,
)
install(shop, tarball, ...newest, ...tools)
// Each of these imports one entry alone, and exports what it infers.
copyFileSync("examples/checkout-api.ts", join(shop, "api.mts"))
compile(shop, "--skipLibCheck", "api.mts")
for (const [entry, members] of Object.entries({
  "cart-pricer": "...All, ...All.Catalogue, ...All.PriceTree, ...All.Report, ...All.Source",
  "cart-pricer/schemas": "...All",
  "cart-pricer/sheets": "...All",
})) {
  writeFileSync(join(shop, "all.mts"), `import * as All from "${entry}"\nexport const all = { ${members} }`)
  compile(shop, "--skipLibCheck", "all.mts")
}
const server = spawn(process.execPath, ["--import", "tsx", "node_modules/cart-pricer/examples/checkout.ts"], {
  cwd: shop,
  env: { ...process.env, PORT: "0" },
  stdio: ["ignore", "pipe", "inherit"],
  timeout: 60_000,
})
try {
  let address: string | undefined
  for await (const line of createInterface(server.stdout)) {
    address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0]
    if (address !== undefined) break
  }
  ok(address, "The checkout did not start.")
  const answer = await fetch(`${address}/quote`, { method: "POST", body: readFileSync(files[0] ?? "") })
  equal(Object(await answer.json()).total, 16537)
} finally {
  server.kill()
}
console.log("The checkout runs from the installed package.")

// From the package, whose README links to it.
const example = join(packed, "examples/effect-4")
copyFileSync(tarball, join(example, "cart-pricer.tgz"))
install(example)
equal(
  run(example, "npm", "start", "--silent"),
  "3646 cents\nWe do not sell jug. Did you mean mug?\n4050 cents after the reload\nThe long cart was interrupted.\nThe price list is closed.\n",
)
console.log("The service on Effect 4 installs, compiles and runs.")
