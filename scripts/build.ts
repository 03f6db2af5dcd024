// Builds the library with tsc, and the command as one file. Most of a short run is spent parsing that
// file, so each step after bundling it is there to make it quicker to load.
import { execFileSync } from "node:child_process"
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { build, transform } from "esbuild"
import { rollup } from "rollup"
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
  format: "esm",
  mainFields: ["module", "main"],
})

// Rollup drops dead code that esbuild keeps. CommonJS starts sooner than ESM.
const shaken = await rollup({ input: bin, external: /^node:/, logLevel: "silent" })
const { output } = await shaken.generate({ format: "cjs", interop: "esModule" })

const { code } = await transform(withLazyParsing(output[0].code), {
  minify: true,
  format: "cjs",
  target: "node20",
  // As literals, these would load Unicode tables while the file is parsed.
  supported: { "regexp-unicode-property-escapes": false },
})
rmSync(bin)
writeFileSync(bin, code, { mode: 0o755 })

// The bundle holds other people's code, whose licences ask to go along with them.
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
