// Each help fits a screen of 80 by 24.

import type { Command } from "./Command.js"
import { commands } from "./Commands.js"
import { sheetFlags, valueFlags } from "./Flags.js"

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

/** Only `check`, which is where a sheet is first tried, has the room to explain these. */
const namesOfSheetFlags = (): Array<string> => {
  const lines = ["For a sheet, as check --help explains:"]
  for (const name of Object.keys(sheetFlags)) {
    const longer = `${lines.at(-1)} --${name}`
    if (longer.length <= 80) lines[lines.length - 1] = longer
    else lines.push(`  --${name}`)
  }
  return lines
}

/** The help of the unnamed command is the overview too. */
const usageLines = (command: Command): Array<string> =>
  command.name === ""
    ? [
        "Usage, with --help for any command, or --version:",
        ...table(commands.map((each) => ({ term: usageOf(each), meaning: each.summary }))),
      ]
    : ["Usage:", `  ${usageOf(command)}  ${command.summary}`]

export const helpFor = (command: Command): Array<string> =>
  command.name === "check"
    ? [`Usage: ${usageOf(command)}  ${command.summary}`, ...table(flagsOf(command)), ...examplesOf(command)]
    : [
        ...usageLines(command),
        "Flags:",
        ...table(flagsOf(command).filter(({ name }) => !(name in sheetFlags))),
        ...namesOfSheetFlags(),
        ...examplesOf(command),
        ...footer,
      ]
