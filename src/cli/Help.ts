// Each help fits a screen of 80 by 24.

import type { Command } from "./Command.js"
import { commands } from "./Commands.js"
import { sheetFlags, valueFlags } from "./Flags.js"

export const invocationOf = ({ name }: Command): string => `cart-pricer ${name}`.trimEnd()

export const usageOf = (command: Command): string =>
  `${invocationOf(command)} ${command.files.join(" ")}${command.takesMore ? "..." : ""}`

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
  "A list is JSON, CSV, TSV, xlsx or a book (pricebook.json). - is standard input.",
  "Exit status: 0 done, 1 the input has errors, 2 wrong usage, 70 a bug of ours.",
]

/** The help of the unnamed command is the overview too. */
const usageLines = (command: Command): Array<string> =>
  command.name === ""
    ? [
        "Usage, with --help for any command, or --version:",
        ...table(commands.map((each) => ({ term: usageOf(each), meaning: each.summary }))),
      ]
    : ["Usage:", `  ${usageOf(command)}  ${command.summary}`]

/** `check` is where a sheet is first tried, so it explains a sheet's flags. To make room, it only names these. */
const explainedElsewhere = ["json", "discounts", "exact-names"]

const helpForCheck = (command: Command): Array<string> => {
  const flags = flagsOf(command)
  const onlyNamed = flags.filter(({ name }) => explainedElsewhere.includes(name))
  return [
    `Usage: ${usageOf(command)} ${onlyNamed.map(({ term }) => `[${term}]`).join(" ")}`,
    // The line of --strict tells of --pedantic too.
    ...table(flags.filter((flag) => !onlyNamed.includes(flag) && flag.name !== "pedantic")),
    ...examplesOf(command),
  ]
}

export const helpFor = (command: Command): Array<string> =>
  command.name === "check"
    ? helpForCheck(command)
    : [
        ...usageLines(command),
        "Flags:",
        ...table(flagsOf(command).filter(({ name }) => !(name in sheetFlags))),
        "A sheet has more, such as --product and --price: see cart-pricer check --help.",
        ...examplesOf(command),
        ...footer,
      ]
