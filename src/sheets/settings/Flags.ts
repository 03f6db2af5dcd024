// Options, written as the flags that an owner can paste.

import { adviceOf, advised } from "../../domain/Advice.js"
import type { NameOptions } from "../../domain/Names.js"
import type { Choice, Finding } from "../../domain/Place.js"
import { quoted, shellWord } from "../../support/Text.js"
import type { GivenOptions, SheetOptions, Suggested } from "./Options.js"
import { type Setting, settingList } from "./Settings.js"

/** A `Choice`, before the flags that were given are added to it. */
export interface Suggestion extends Omit<Choice, "paste"> {
  /** These take the place of the options that were given, but skipped rows add up. */
  readonly change: SheetOptions
  /** Unless `--decimals` was given, the owner has to fill it in: any number that we wrote would be pasted. */
  readonly needsUnit?: boolean
}

const withN = "with 2 for N if a cart pays 38.00 for 38, 0 if it pays 0.38, or 5 if it pays 38,000.00"

const flagsOf = ({ flag, placeholder, write = shellWord }: Setting, value: unknown): Array<string> => {
  if (placeholder === undefined) return value ? [`--${flag}`] : []
  return value === undefined ? [] : [value].flat().map((each) => `--${flag} ${write(String(each))}`)
}

export const flagsFor = (options: Suggested & NameOptions): string =>
  [
    ...settingList.flatMap(([option, setting]) => flagsOf(setting, options[option])),
    ...(options.exactNames ? ["--exact-names"] : []),
  ].join(" ")

/** Adds choices to a finding's remedy. Each has the flags that were `given` too, so that pasting it loses none. */
export const withSuggestions = <F extends Finding>(
  finding: F,
  suggestions: ReadonlyArray<Suggestion>,
  given: GivenOptions,
): F => {
  const { paste = flagsFor } = given
  const choices = suggestions.map(({ change, needsUnit, ...suggestion }): Choice => {
    const skipRows = [given.skipRows, change.skipRows].filter(Boolean).join(",") || undefined
    const flags = { ...given, ...change, skipRows }
    return needsUnit && flags.decimals === undefined
      ? { purpose: `${suggestion.purpose}, ${withN}`, paste: paste({ ...flags, decimals: "N" }) }
      : { ...suggestion, paste: paste(flags) }
  })
  const { text, choices: earlier } = adviceOf(finding)
  return suggestions.length === 0 ? finding : advised(finding, { text, choices: [...earlier, ...choices] })
}

export const mostSheets = 100

/** `kind` is what the purposes call them. */
export const sheetSuggestions = (names: ReadonlyArray<string>, kind: string): Array<Suggestion> =>
  names
    .slice(0, mostSheets)
    .map((sheet) => ({ purpose: `to read the ${kind} ${quoted(sheet)}`, change: { sheet } }))

export const namingEncoding: Suggestion = {
  purpose: "if its text is in another encoding, whose NAME may be shift_jis or windows-1251",
  change: { encoding: "NAME" },
}
