import { parseArgs } from "node:util"
import { roundings } from "../domain/Money.js"
import { nearestOf } from "../domain/Names.js"
import { counted, quoted } from "../support/Text.js"
import type { Call, Command } from "./Command.js"
import { batch } from "./commands/Batch.js"
import { check } from "./commands/Check.js"
import { convert } from "./commands/Convert.js"
import { diff } from "./commands/Diff.js"
import { impact } from "./commands/Impact.js"
import { price } from "./commands/Price.js"
import { tree } from "./commands/Tree.js"
import { valueFlags } from "./Flags.js"

export const commands: ReadonlyArray<Command> = [price, batch, tree, check, diff, impact, convert]

export type Request =
  | { readonly _tag: "Run"; readonly command: Command; readonly call: Call }
  | { readonly _tag: "Help"; readonly command: Command }
  | { readonly _tag: "Version" }
  | { readonly _tag: "BadUsage"; readonly command: Command; readonly problem: string }

interface GivenFlag {
  readonly name: string
  readonly rawName: string
  readonly value: string | undefined
}

const problemWithFlag = (command: Command, { name, rawName, value }: GivenFlag): string | undefined => {
  if (!Object.hasOwn(command.flags, name)) {
    if (commands.some(({ flags }) => Object.hasOwn(flags, name)))
      return `--${name} does not apply to this command.`
    const nearest = nearestOf([...Object.keys(command.flags), "help", "version"], name)
    return `There is no flag ${quoted(rawName)}.${nearest === undefined ? "" : ` Did you mean --${nearest}?`}`
  }
  const flag = valueFlags.get(name)
  if (flag === undefined) return value === undefined ? undefined : `--${name} takes no value.`
  if (value !== undefined && flag.accepts(value)) return undefined
  return `--${name} takes ${flag.takes}${value === undefined ? "" : `, not ${quoted(value)}`}.`
}

const problemWithFiles = (command: Command, files: ReadonlyArray<string>): string | undefined => {
  if (files.filter((file) => file === "-").length > 1) return "Only one file can be standard input (-)."
  if (files.length === command.files.length) return undefined
  const nearest =
    command === price
      ? nearestOf(
          commands.map(({ name }) => name),
          files[0] ?? "",
        )
      : undefined
  const expected = `Expected ${counted(command.files.length, "file")} (${command.files.join(" ")}), but got ${files.length}.`
  return nearest ? `${expected} Did you mean the command ${nearest}?` : expected
}

export const parseArguments = (args: ReadonlyArray<string>): Request => {
  // Not strict, so that the complaints are in our words.
  const { tokens } = parseArgs({
    args: [...args],
    options: {
      ...Object.fromEntries([...valueFlags.keys()].map((name) => [name, { type: "string" }])),
      help: { type: "boolean", short: "h" },
    },
    strict: false,
    tokens: true,
  })
  const given = tokens.filter((token) => token.kind === "option")
  const flags = new Map(given.map(({ name, value }) => [name, value]))
  // After `--`, a word is a file even if it is the name of a command.
  const first = tokens.find((token) => token.kind !== "option")
  const command = commands.find(({ name }) => first?.kind === "positional" && first.value === name) ?? price
  const words = tokens.filter((token) => token.kind === "positional").map(({ value }) => value)
  const files = command === price ? words : words.slice(1)

  if (flags.has("help")) return { _tag: "Help", command }
  if (flags.has("version")) return { _tag: "Version" }
  const problem =
    given.map((flag) => problemWithFlag(command, flag)).find(Boolean) ?? problemWithFiles(command, files)
  if (problem !== undefined) return { _tag: "BadUsage", command, problem }
  const options = {
    rounding: roundings.find((rounding) => rounding === flags.get("rounding")),
    exactNames: flags.has("exact-names"),
    decimals: flags.has("decimals") ? Number(flags.get("decimals")) : undefined,
    encoding: flags.get("encoding"),
    sheet: flags.get("sheet"),
  }
  return {
    _tag: "Run",
    command,
    call: { files: [files[0] ?? "", files[1] ?? "", files[2] ?? ""], flags, options },
  }
}
