// Each help fits a screen of 80 by 24.

import type { Command } from "./Command.js"
import { commands, sheetFlags } from "./Commands.js"
import { valueFlags } from "./Flags.js"

export const invocationOf = ({ name }: Command): string => `cart-pricer ${name}`.trimEnd()

export const usageOf = (command: Command): string => `${invocationOf(command)} ${command.files.join(" ")}`

const table = (rows: ReadonlyArray<{ readonly term: string; readonly meaning: string }>): Array<string> => {
  const width = Math.max(...rows.map(({ term }) => term.length))
  return rows.map(({ term, meaning }) => `  ${term.padEnd(width)}  ${meaning}`)
}

const flagsOf = ({ flags }: Pick<Command, "flags">) =>
  Object.entries(flags).map(([name, meaning]) => ({
    name,
    term: `--${name} ${valueFlags.get(name)?.placeholder ?? ""}`.trimEnd(),
    meaning,
  }))

const examplesOf = ({ examples }: Command): Array<string> => [
  "Examples:",
  ...examples.map((example) => `  cart-pricer ${example}`),
]

const footer = [
  "A price list is JSON, CSV, TSV or xlsx. A file named - is standard input.",
  "Exit status: 0 done, 1 the input has errors, 2 wrong usage, 70 a bug of ours.",
]

/** The help of the unnamed command is the overview too, so it has room only for the names of the sheets' flags. */
const overview = (command: Command): Array<string> => {
  const forSheets = flagsOf({ flags: sheetFlags }).map(({ term }) => term)
  return [
    "Usage, with --help for any command, or --version:",
    ...table(commands.map((each) => ({ term: usageOf(each), meaning: each.summary }))),
    "",
    "Flags:",
    ...table(flagsOf(command).filter(({ name }) => !(name in sheetFlags))),
    "For a sheet, as cart-pricer check --help explains:",
    ...[0, 4, 8].map((first) => `  ${forSheets.slice(first, first + 4).join("  ")}`),
    ...examplesOf(command),
    ...footer,
  ]
}

export const helpFor = (command: Command): Array<string> =>
  command.name === ""
    ? overview(command)
    : [
        "Usage:",
        `  ${usageOf(command)}  ${command.summary}`,
        "Flags:",
        ...table(flagsOf(command)),
        ...examplesOf(command),
        ...footer,
      ]
