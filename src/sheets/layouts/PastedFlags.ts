// Flags for people to paste into a shell.

import { printable } from "../../support/Text.js"
import type { SheetOptions } from "../Options.js"

/** Headers match without regard to spacing and invisible characters, so those need not be typed. */
const typed = (name: string): string => printable(name.replace(/\s+/g, " ").replace(/[\p{Cc}\p{Cf}]/gu, ""))

/** Double quotes work in every shell. Single ones are for what a shell would run or expand in those. */
const shellWord = (text: string): string => {
  if (/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(text)) return text
  return /["$`\\!%“”„]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`
}

export const flagsFor = ({ sheet, product, price, across, options = [] }: SheetOptions): string =>
  [...Object.entries({ sheet, product, price, across }), ...options.map((name) => ["option", name])]
    .flatMap(([flag, name]) => (name === undefined ? [] : `--${flag} ${shellWord(typed(name))}`))
    .join(" ")
