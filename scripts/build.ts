// Builds the library with tsc, and the command as a bundle. Most of a short run is spent parsing that
// bundle, so it is split and shaken.
import { execFileSync } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { build, transform } from "esbuild"
import { rollup } from "rollup"
import { showNamespaceDocs } from "./namespace-docs.js"

const staging = "dist/staging"

rmSync("dist", { recursive: true, force: true })
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
})
showNamespaceDocs("dist/index.d.ts")

await build({
  entryPoints: ["src/json/Jsonc.ts"],
  outdir: "dist/json",
  bundle: true,
  format: "esm",
  mainFields: ["module"],
})

const { metafile } = await build({
  entryPoints: { "cart-pricer": "src/cli/bin.ts" },
  outdir: staging,
  bundle: true,
  // Each `import()` becomes a file of its own, which only the runs that need it load.
  splitting: true,
  metafile: true,
  platform: "node",
  format: "esm",
  mainFields: ["browser", "module", "main"],
})

// Rollup drops dead code that esbuild keeps. CommonJS starts sooner than ESM.
const shaken = await rollup({
  input: `${staging}/cart-pricer.js`,
  external: /^node:/,
  logLevel: "silent",
  preserveEntrySignatures: false,
})
const { output } = await shaken.generate({
  format: "cjs",
  interop: "esModule",
  dynamicImportInCjs: false,
  entryFileNames: "[name].cjs",
  chunkFileNames: "command/[name].cjs",
})
rmSync(staging, { recursive: true })
mkdirSync("dist/command")

for (const chunk of output.filter((each) => each.type === "chunk")) {
  const { code } = await transform(chunk.code, {
    minify: true,
    format: "cjs",
    target: "node20",
    // As literals, these would load Unicode tables while the file is parsed.
    supported: { "regexp-unicode-property-escapes": false },
  })
  writeFileSync(`dist/${chunk.fileName}`, code, { mode: chunk.isEntry ? 0o755 : 0o644 })
}

// The bundle holds other people's code, whose licences ask to go along with them.
const folders = Object.values(metafile.outputs)
  .flatMap(({ inputs }) => Object.keys(inputs))
  .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [])
const notices = [...new Set(folders)].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(
      (file) => `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`,
    ),
)
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"))
