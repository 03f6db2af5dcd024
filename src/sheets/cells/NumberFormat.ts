// What a workbook's number format makes of a number. numfmt reads the codes.

import { format, getFormatFromId, getFormatInfo, isValidFormat, type Token, tokenize } from "numfmt"

export interface NumberFormat {
  readonly isDate: boolean
  readonly isPercent: boolean
  /** For `000`, which shows 7 as 007. */
  readonly leastDigits: number
  readonly mostDecimals: number
  /** It has no condition and no digits of its own, so it treats alike all numbers that have as many digits. */
  readonly isUniform: boolean
  /** The text that a cell shows, with a point as its decimal mark. It is absent where that is just the number. */
  readonly show?: (value: number) => string
}

export const general: NumberFormat = {
  isDate: false,
  isPercent: false,
  leastDigits: 0,
  mostDecimals: 0,
  isUniform: true,
}

/** The file does not hold the sign of a built-in currency format: each reader sees their own. */
export const anyCurrency = "¤"

/** numfmt takes these two for numbers. */
const thaiDates = [71, 81]

const builtInCode = (id: number): string =>
  thaiDates.includes(id) ? "d/m/yyyy" : getFormatFromId(id).replaceAll("$", anyCurrency)

/** Matches a run of bare letters, and steps over `"text"`, `[Red]`, `\x` and `General`. */
const bareLetters = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|([a-z]+)/gi

/** Spreadsheets take `0.00 EUR`, and numfmt only `0.00 "EUR"`. */
const withLettersQuoted = (code: string): string =>
  code.replace(bareLetters, (found, letters) => (letters ? `"${letters}"` : found))

/** Only their locale tells these from other currencies with the same sign. */
const currencyByTag = new Map([
  ["$-340a", "CLP"],
  ["$-es-cl", "CLP"],
  ["¥-411", "JPY"],
  ["¥-ja-jp", "JPY"],
])

/** `[$€-407]` is a € and a locale, which would make numfmt print a decimal comma. */
const withoutLocale = ({ type, value, raw }: Token): string =>
  type === "LOCALE" ? `"${currencyByTag.get(value.toLowerCase()) ?? value.replace(/-.*/s, "")}"` : raw

const decorations = new Set(["STRING", "ESCAPED", "SKIP", "FILL", "LOCALE", "COLOR", "CONDITION", "CURRENCY"])

const leastDigitsOf = (tokens: ReadonlyArray<Token>): number => {
  const end = tokens.findIndex(({ type }) => type === "BREAK")
  const digits = tokens.slice(0, end < 0 ? undefined : end).filter(({ type }) => !decorations.has(type))
  return digits.every(({ type }) => type === "ZERO") ? digits.length : 0
}

const isText = ({ type, value }: Token): boolean =>
  ["STRING", "ESCAPED", "CHAR", "LOCALE", "CURRENCY"].includes(type) && value.trim() !== ""

const dependsOnDigits = (token: Token): boolean =>
  ["CONDITION", "DIGIT", "SCALE", "EXP"].includes(token.type) ||
  (token.type !== "LOCALE" && isText(token) && /\d/.test(token.value))

/** These show the number itself, if in another notation. */
const notations = new Set(["general", "text", "scientific", "fraction"])

const formatOf = (code: string): NumberFormat => {
  const tokens = tokenize(code)
  const { type, isDate, isPercent, maxDecimals } = getFormatInfo(code)
  const isUniform = type !== "fraction" && !tokens.some(dependsOnDigits)
  const facts = {
    isDate,
    isPercent,
    leastDigits: leastDigitsOf(tokens),
    mostDecimals: maxDecimals,
    isUniform,
  }
  if (notations.has(type) && !tokens.some(isText)) return facts
  const neutral = tokens.map(withoutLocale).join("")
  return { ...facts, show: (value) => format(neutral, value, { throws: false }) }
}

export const numberFormat = (id: number, custom: string | undefined): NumberFormat => {
  const code = custom ?? builtInCode(id)
  if (isValidFormat(code)) return formatOf(code)
  const hasDigits = /[0#]/.test(code)
  if (hasDigits && isValidFormat(withLettersQuoted(code))) return formatOf(withLettersQuoted(code))
  // There is no telling what it shows. Without digits it is most likely a date in a local spelling: TT.MM.JJJJ.
  return { ...general, isDate: !hasDigits, show: () => "######" }
}
