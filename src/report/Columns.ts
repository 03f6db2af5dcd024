// Text as a terminal lays it out: an accent takes no column, and a CJK character or an emoji two.
import { eastAsianWidth } from "get-east-asian-width"
import { isPlainAscii } from "../support/Text.js"

// Made on first use: it costs several milliseconds, which most runs need not pay.
let segmenter: Intl.Segmenter | undefined

const charactersOf = (text: string): Array<string> => {
  if (isPlainAscii(text)) return text.split("")
  segmenter ??= new Intl.Segmenter()
  return Array.from(segmenter.segment(text), ({ segment }) => segment)
}

const widthOfCharacter = (character: string): number => {
  if (/^[\p{M}\p{Cf}]+$/u.test(character)) return 0
  return /\ufe0f|\p{Regional_Indicator}/u.test(character) ? 2 : eastAsianWidth(character.codePointAt(0) ?? 0)
}

export const widthOf = (text: string): number =>
  isPlainAscii(text)
    ? text.length
    : charactersOf(text).reduce((sum, character) => sum + widthOfCharacter(character), 0)

const fitting = (characters: ReadonlyArray<string>, width: number): Array<string> => {
  let used = 0
  return characters.filter((character) => {
    used += widthOfCharacter(character)
    return used <= width
  })
}

/** As much of the start as fits, with … for what does not. */
export const keepStart = (text: string, width: number): string =>
  widthOf(text) <= width ? text : `${fitting(charactersOf(text), width - 1).join("")}…`

/** As much of the end as fits, with … for what does not. */
export const keepEnd = (text: string, width: number): string =>
  widthOf(text) <= width
    ? text
    : `…${fitting(charactersOf(text).reverse(), width - 1)
        .reverse()
        .join("")}`

export const padToWidth = (text: string, width: number): string =>
  text + " ".repeat(Math.max(0, width - widthOf(text)))

/** Joins words with spaces into lines that fit. A word that cannot fit has a line to itself. */
export const wrap = (words: ReadonlyArray<string>, width: number): Array<string> => {
  const lines: Array<string> = []
  let used = 0
  for (const word of words) {
    const size = widthOf(word)
    const fits = lines.length > 0 && used + 1 + size <= width
    lines.push(fits ? `${lines.pop()} ${word}` : word)
    used = fits ? used + 1 + size : size
  }
  return lines
}
