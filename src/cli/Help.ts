import type { Command } from "./Command.js"
import { commands } from "./Commands.js"
import { valueFlags } from "./Flags.js"

export const invocationOf = ({ name }: Command): string => `cart-pricer ${name}`.trimEnd()

export const usageOf = (command: Command): string => `${invocationOf(command)} ${command.files.join(" ")}`

const section = (title: string, rows: ReadonlyArray<readonly [string, string]>): Array<string> => {
  const width = Math.max(...rows.map(([term]) => term.length))
  return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`.trimEnd()), ""]
}

/** The help of the unnamed command is the overview too. */
export const helpFor = (command: Command): Array<string> => {
  const isOverview = command.name === ""
  const shown = isOverview ? commands : [command]
  const examples = shown.flatMap((each) => (each === command ? each.examples : each.examples.slice(0, 1)))
  return [
    ...(isOverview ? ["Prices a print-on-demand cart against a list of base prices.", ""] : []),
    ...section(
      "Usage",
      shown.map((each) => [usageOf(each), each.summary]),
    ),
    ...section("Flags", [
      ...Object.entries(command.flags).map(
        ([name, meaning]) =>
          [`--${name} ${valueFlags.get(name)?.placeholder ?? ""}`.trimEnd(), meaning] as const,
      ),
      ["-h, --help", isOverview ? "show this, or a command's own flags" : "show this"],
      ["--version", "show the version"],
    ]),
    ...section(
      "Examples",
      examples.map((example) => [`cart-pricer ${example}`, ""]),
    ),
    "A price list is JSON, CSV, TSV or xlsx. A file named - is standard input.",
    "Exit status: 0 done, 1 the input has errors, 2 wrong usage, 70 a bug of ours.",
  ]
}
