import { parseArgs } from "node:util"
import { countings } from "../domain/Model.js"
import { roundings } from "../domain/Money.js"
import { nearestOf } from "../domain/Names.js"
import { clashIn, type SheetOptions } from "../sheets/settings/Options.js"
import { readSetting, settingList, settings } from "../sheets/settings/Settings.js"
import { counted, listed, quoted } from "../support/Text.js"
import { type Call, type Command, Status } from "./Command.js"
import { commands, price } from "./Commands.js"
import { sheetFlags, valueFlags } from "./Flags.js"
import { helpFor, invocationOf, usageOf } from "./Help.js"

/** A command to run, or an answer that needs none: help, the version, or what is wrong with the call. */
export type Request =
  | { readonly _tag: "Run"; readonly command: Command; readonly call: Call }
  | {
      readonly _tag: "Answer"
      readonly status: number
      readonly to: "stdout" | "stderr"
      readonly text: string
    }

const told = (lines: ReadonlyArray<string>): Request => ({
  _tag: "Answer",
  status: Status.done,
  to: "stdout",
  text: `${lines.join("\n")}\n`,
})

const badUsage = (command: Command, problem: string): Request => ({
  _tag: "Answer",
  status: Status.badUsage,
  to: "stderr",
  text: `cart-pricer: ${problem}\nUsage: ${usageOf(command)} [flags]\nSee ${invocationOf(command)} --help.\n`,
})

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

const problemWithFiles = (
  command: Command,
  files: ReadonlyArray<string>,
  discounts: ReadonlyArray<string>,
): string | undefined => {
  if ([...files, ...discounts].filter((file) => file === "-").length > 1)
    return "Only one file can be standard input (-)."
  const extra = files.length - command.files.length
  if (extra === 0 || (extra > 0 && command.takesMore)) return undefined
  const nearest =
    command === price
      ? nearestOf(
          commands.map(({ name }) => name),
          files[0] ?? "",
        )
      : undefined
  const expected = `Expected ${counted(command.files.length, "file")} (${command.files.join(" ")}), but got ${files.length}.`
  const mayBeDiscounts = extra > 0 && Object.hasOwn(command.flags, "discounts")
  return [
    expected,
    nearest && `Did you mean the command ${nearest}?`,
    mayBeDiscounts && "A discount file goes after --discounts.",
  ]
    .filter(Boolean)
    .join(" ")
}

/** Each once. */
const valuesOf = (flag: string, given: ReadonlyArray<GivenFlag>): Array<string> => {
  const values = given.flatMap(({ name, value }) => (name === flag && value !== undefined ? value : []))
  return [...new Set(values)]
}

/** In the environment, commas part the names. Given so here, they must not pass for one option that no line has. */
const optionNamesOf = (flag: string, given: ReadonlyArray<GivenFlag>): Array<string> =>
  valuesOf(flag, given).flatMap((name) => [name, ...(name.includes(",") ? name.split(",") : [])])

/** Each value has passed its setting's test by now. */
const sheetOptionsIn = (given: ReadonlyArray<GivenFlag>): SheetOptions => {
  const entries = settingList.flatMap(([option, setting]) => {
    const texts = given.filter(({ name }) => name === setting.flag).map(({ value }) => value ?? "")
    return texts.length === 0 ? [] : [[option, readSetting(setting, texts)]]
  })
  return Object.fromEntries(entries)
}

const repeatable = [
  "count-per",
  "allow-option",
  ...settingList.flatMap(([, { flag, isList, addsUp }]) => (isList || addsUp ? flag : [])),
]

/** To let the last value count would price by a column or a file that was not meant. */
const problemWithRepeats = (
  command: Command,
  files: ReadonlyArray<string>,
  given: ReadonlyArray<GivenFlag>,
): string | undefined => {
  const twice = given.find(({ name }) => !repeatable.includes(name) && valuesOf(name, given).length > 1)
  if (twice === undefined) return undefined
  const hasSeveral = command.files.includes("NEW") || (command.takesMore && files.length > 1)
  const ofSeveral =
    hasSeveral && twice.name in sheetFlags
      ? " Flags reach every list, so put each list that needs its own in a price book."
      : ""
  return `--${twice.name} takes one value, but was given ${listed(valuesOf(twice.name, given), quoted, " and ")}.${ofSeveral}`
}

export const parseArguments = (args: ReadonlyArray<string>, version: string): Request => {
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

  if (flags.has("help")) return told(helpFor(command))
  if (flags.has("version")) return told([version])
  const problem =
    given.map((flag) => problemWithFlag(command, flag)).find(Boolean) ??
    problemWithFiles(command, files, valuesOf("discounts", given)) ??
    problemWithRepeats(command, files, given)
  if (problem !== undefined) return badUsage(command, problem)
  const options = {
    rounding: roundings.find((rounding) => rounding === flags.get("rounding")),
    countBy: countings.find((countBy) => countBy === flags.get("count-by")),
    countPer: optionNamesOf("count-per", given),
    strictOptions: flags.has("strict-options"),
    allowOptions: optionNamesOf("allow-option", given),
    exactNames: flags.has("exact-names"),
    ...sheetOptionsIn(given),
  }
  const clash = clashIn(options, (name) => `--${settings[name].flag}`)
  if (clash !== undefined) return badUsage(command, clash)
  return {
    _tag: "Run",
    command,
    call: {
      files: [files[0] ?? "", files[1] ?? "", files[2] ?? ""],
      moreFiles: files.slice(command.files.length),
      flags,
      options,
    },
  }
}
