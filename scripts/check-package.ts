// Installs the package as users do, from a tarball and from git, and uses its bin and its entry.
// The git URL gives the last commit, not the working tree.
import { equal } from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"

const scratch = mkdtempSync(join(tmpdir(), "cart-pricer-package-"))
process.on("exit", () => rmSync(scratch, { recursive: true }))

const run = (cwd: string, program: string, ...args: Array<string>): string =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] })

run(".", "npm", "pack", "--pack-destination", scratch)
const tarball = join(scratch, readdirSync(scratch).join())
console.log(run(".", "npx", "publint", "--strict", tarball))
console.log(run(".", "npx", "attw", "--profile", "esm-only", tarball))

const host = `
import { Effect } from "effect"
import { PriceTree, priceCart } from "cart-pricer"

const cart = [{ productType: "mug", options: {}, artistMarkup: 35, quantity: 2 }]
const tree = PriceTree.make([{ productType: "mug", options: {}, basePrice: 1350 }])
const quote = Effect.runSync(Effect.flatMap(tree, (built) => priceCart(built, cart)))
console.log(quote.total.toFixed())
`
const files = ["fixtures/cart-16537-normal.json", "fixtures/base-prices-normal.json"].map((file) =>
  resolve(file),
)
const tsc = resolve("node_modules/typescript/bin/tsc")

for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(resolve("."))}` })) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, "package.json"), "{}")
  writeFileSync(join(folder, "host.mts"), host)
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source)
  equal(run(folder, join(folder, "node_modules/.bin/cart-pricer"), ...files), "16537\n")
  run(folder, process.execPath, tsc, "--strict", "--skipLibCheck", "--module", "nodenext", "host.mts")
  equal(run(folder, process.execPath, "host.mjs"), "3646\n")
  console.log(`Installed from ${name}: the bin, the types and the import work.`)
}
