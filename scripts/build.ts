// Builds the library with tsc, and the command as one file.
import { execFileSync } from "node:child_process"
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { build, transform } from "esbuild"
import { withLazyParsing } from "./lazy-parsing.js"

const bin = "dist/cart-pricer.cjs"

rmSync("dist", { recursive: true, force: true })
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
})

const { metafile } = await build({
  entryPoints: ["src/cli/bin.ts"],
  outfile: bin,
  bundle: true,
  metafile: true,
  platform: "node",
  target: "node20",
  // CommonJS starts sooner than ESM, while ESM sources shake better.
  format: "cjs",
  mainFields: ["module", "main"],
})
const { code } = await transform(withLazyParsing(readFileSync(bin, "utf8")), {
  minify: true,
  format: "cjs",
  target: "node20",
})
writeFileSync(bin, code)
chmodSync(bin, 0o755)

// The bundle holds other people's code, whose licences ask to go along with it.
const folders = Object.keys(metafile.outputs[bin]?.inputs ?? {}).flatMap(
  (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
)
const notices = [...new Set(folders)].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(
      (file) => `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`,
    ),
)
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"))
