// Runs the examples in the docs. A `console` block is commands and what they print. A `ts` block is a
// whole program, which must type-check against the built package, and prints the `text` block after it.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename } from "node:path"
import { expect, it } from "@effect/vitest"
import * as Library from "cart-pricer"
import * as Schemas from "cart-pricer/schemas"
import * as Sheets from "cart-pricer/sheets"
import { brokenLinksIn, pagesIn } from "../../scripts/links.js"
import { limits } from "../../src/domain/Limits.js"
import { sheetLimits } from "../../src/sheets/settings/Errors.js"
import { shell } from "../helpers/Process.js"

const read = (page: string) => readFileSync(page, "utf8")
const pages = pagesIn(".")
const blocks = pages.flatMap((page) =>
  Array.from(read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms), ([, kind, text = ""]) => ({
    page,
    kind,
    text,
  })),
)

const commands = blocks
  .filter(({ kind }) => kind === "console")
  .flatMap(({ page, text }) =>
    text
      .split(/^\$ /m)
      .slice(1)
      .map((part) => [page, part.slice(0, part.indexOf("\n")), part.slice(part.indexOf("\n") + 1)] as const),
  )

it.each(commands)("%s: %s", async (_, command, output) => {
  expect((await shell(`{ ${command}; } 2>&1`)).stdout).toBe(output)
})

it("the README's first command prints the total that it says", async () => {
  const [, total, command] = /a cart at (\d+) cents.*?^npm ci && (node .*?)$/ms.exec(read("README.md")) ?? []
  expect((await shell(`${command}`)).stdout).toBe(`${total}\n`)
})

it("the programs type-check, and print what the docs say", async () => {
  // Inside the package, so that they can import it by name.
  const folder = "reports/docs"
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const programs = blocks.flatMap(({ kind, text }, index) =>
    kind === "ts" ? [{ file: `${folder}/${index}`, text, output: blocks[index + 1]?.text }] : [],
  )
  expect(programs).not.toEqual([])
  for (const { file, text } of programs) writeFileSync(`${file}.mts`, text)
  const compiled = await shell(`npx tsc --strict --skipLibCheck --module nodenext ${folder}/*.mts`)
  expect(compiled).toMatchObject({ status: 0, stdout: "" })
  // In one process, since loading Effect takes most of each program's time.
  const end = "end of a program"
  const all = programs.map(({ file }) => `await import("./${basename(file)}.mjs")\nconsole.log("${end}")\n`)
  writeFileSync(`${folder}/all.mjs`, all.join(""))
  const { stdout, ...ended } = await shell(`node ${folder}/all.mjs`)
  expect(ended).toEqual({ status: 0, stderr: "" })
  expect(stdout.split(`${end}\n`)).toEqual([...programs.map(({ output }) => output), ""])
})

it("every error, export and limit is documented", () => {
  const names = [Library, Schemas, Sheets].flatMap(Object.entries)
  const errors = names.filter(([, value]) => Object(value).prototype instanceof Error)
  expect(errors.filter(([name]) => !read("docs/errors.md").includes(`\`${name}\``))).toEqual([])
  const manual = ["embedding", "service", "errors"].map((page) => read(`docs/${page}.md`)).join()
  expect(names.filter(([name]) => !new RegExp(`\`${name}\\b`).test(manual))).toEqual([])
  for (const [name, { maximum }] of Object.entries({ ...limits, ...sheetLimits })) {
    const figure = maximum % 2 ** 20 === 0 ? `${maximum / 2 ** 20} MiB` : maximum.toLocaleString("en")
    expect(read("docs/formats.md")).toContain(`| \`${name}\` | ${figure} |`)
  }
})

it("the architecture opens with the main job as it is", () => {
  expect(read("src/pipeline/PriceFiles.ts")).toContain(blocks.find(({ kind }) => kind === "typescript")?.text)
})

it.each(pages)("%s links only to files and headings that exist", (page) => {
  expect(brokenLinksIn(page)).toEqual([])
})

// The package has no source, so the pages name its files and do not link to them.
it("the source files that the pages name exist", () => {
  const named = pages.flatMap(
    (page) => read(page).match(/(?<=`)(?:src|test|bench|scripts)\/[\w/.-]+(?=`)/g) ?? [],
  )
  expect(named).toContain("src/pipeline/PriceFiles.ts")
  expect(named.filter((path) => !existsSync(path))).toEqual([])
})
