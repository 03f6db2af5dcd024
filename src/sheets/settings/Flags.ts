// Settings, written so that an owner can paste them: as flags, or as the keys of a price book.

import { advised } from "../../domain/Advice.js"
import type { NameOptions } from "../../domain/Names.js"
import type { Choice, Finding } from "../../domain/Place.js"
import { printable, quoted, shellWord } from "../../support/Text.js"
import type { GivenOptions, SheetOptions, Suggested } from "./Options.js"
import { type Setting, settingList } from "./Settings.js"
import { spanList } from "./Spans.js"

/** A `Choice`, before the settings that were given are added to it. */
export interface Suggestion extends Omit<Choice, "paste"> {
  /** These take the place of the options that were given, but what is skipped or ignored adds up. */
  readonly change: Suggested
}

const flagsOf = ({ flag, placeholder, write = shellWord }: Setting, value: unknown): Array<string> => {
  if (placeholder === undefined) return value ? [`--${flag}`] : []
  return value === undefined ? [] : [value].flat().map((each) => `--${flag} ${write(String(each))}`)
}

const flagsFor = (options: Suggested & NameOptions): string =>
  [
    ...settingList.flatMap(([option, setting]) => flagsOf(setting, options[option])),
    ...(options.exactNames ? ["--exact-names"] : []),
  ].join(" ")

const isUnset = (value: unknown): boolean =>
  [value].flat().every((each) => each === undefined || each === false)

/** The keys in which a suggestion differs from its table. One that is to go is `null`, since it may be handed down. */
const keysFor = (own: SheetOptions, suggested: Suggested): string =>
  settingList
    .flatMap(([option, { flag }]) => {
      const [was, is] = [own[option], suggested[option]].map((value) =>
        JSON.stringify(isUnset(value) ? null : value),
      )
      return was === is ? [] : `"${flag}": ${is === '"N"' ? "N" : printable(is ?? "")}`
    })
    .join(", ")

const pasteOf = (given: GivenOptions, suggested: Suggested): string => {
  if (given.isInBook) return keysFor(given, suggested)
  if (given.besideOtherLists === undefined) return flagsFor(suggested)
  const file = printable(JSON.stringify(given.besideOtherLists.replace(/^.*[\\/]/, "")))
  return `{"tables": [{"file": ${file}, ${keysFor({}, suggested)}}]}`
}

const inOwnBook =
  "Flags reach every list here, so put this one in a price book: a file beside it whose name ends in pricebook.json."

/** Adds choices to a finding's remedy. Each has the flags that were `given` too, so that pasting it loses none. */
export const withSuggestions = <F extends Finding>(
  finding: F,
  suggestions: ReadonlyArray<Suggestion>,
  given: GivenOptions,
): F => {
  if (suggestions.length === 0) return finding
  const choices = suggestions.map(({ change, ...suggestion }): Choice => {
    const skipRows = [given.skipRows, change.skipRows].filter(Boolean).join(",") || undefined
    const ignore = [...(given.ignore ?? []), ...(change.ignore ?? [])]
    // `flags` promises what can be pasted after a command.
    const { purpose } = suggestion
    return {
      ...(given.besideOtherLists === undefined ? suggestion : { purpose }),
      paste: pasteOf(given, { ...given, ...change, skipRows, ignore }),
    }
  })
  const text = [finding.remedy, given.besideOtherLists === undefined ? "" : inOwnBook].join(" ").trim()
  return advised(finding, { text, choices })
}

/** `kind` is what the purposes call them. */
export const sheetSuggestions = (names: ReadonlyArray<string>, kind: string): Array<Suggestion> =>
  names.slice(0, 100).map((sheet) => ({ purpose: `to read the ${kind} ${quoted(sheet)}`, change: { sheet } }))

export const namingEncoding: Suggestion = {
  purpose: "if its text is in another encoding, whose NAME may be shift_jis or windows-1251",
  change: { encoding: "NAME" },
}

/** `indexes` are those that the rows have in the sheet, in rising order. */
export const skipping = (indexes: ReadonlyArray<number>, purpose: string): Suggestion => ({
  purpose,
  change: { skipRows: spanList(indexes, (index) => String(index + 1)) },
})
