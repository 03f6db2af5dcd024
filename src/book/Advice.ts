// No flag reaches a price book. So what the reader of sheets advises is said in keys, and names the table to put them in.

import { adviceOf, advised } from "../domain/Advice.js"
import { copyWith } from "../domain/CopyWith.js"
import { type Finding, wording } from "../domain/Place.js"
import type { SheetOptions, Suggested } from "../sheets/settings/Options.js"
import { settingList } from "../sheets/settings/Settings.js"
import { printable } from "../support/Text.js"

const isUnset = (value: unknown): boolean =>
  [value].flat().every((each) => each === undefined || each === false)

/**
 * The keys in which a suggestion differs from its table: `"product": "Item", "decimals": 2`. A key that is to go is `null`,
 * since it may be handed down.
 */
export const keysFor =
  (own: SheetOptions) =>
  (suggested: Suggested): string =>
    settingList
      .flatMap(([option, { flag }]) => {
        const [was, is] = [own[option], suggested[option]].map((value) =>
          JSON.stringify(isUnset(value) ? null : value),
        )
        const isToFillIn = option === "decimals" && suggested.decimals === "N"
        return was === is ? [] : `"${flag}": ${isToFillIn ? "N" : printable(is ?? "")}`
      })
      .join(", ")

/** Users' text is in quotes, and is stepped over. */
const quotedOrFlag = /"(?:[^"\\]|\\.)*"|--([a-z][a-z-]*)(?: (\d+)\b)?|\bthe flag\b/g

const inKeys = (text: string): string =>
  text.replace(quotedOrFlag, (found, flag, number) => {
    if (found === "the flag") return "the key"
    if (flag === undefined) return found
    return number === undefined ? `"${flag}"` : `"${flag}": ${number}`
  })

/** A finding of the reader of sheets, as one of the table at this path. Its choices are keys already. */
export const inTable = <F extends Finding>(finding: F, table: string): F => {
  const { text, choices } = adviceOf(finding)
  const reworded = copyWith(finding, { table, ...wording(inKeys(finding.problem), inKeys(text)) })
  if (finding.advice === undefined) return reworded
  return advised(reworded, {
    text: inKeys(text),
    choices: choices.map(({ purpose, paste }) => ({ purpose: inKeys(purpose), paste })),
  })
}
