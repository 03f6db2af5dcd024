// Users' text on its way into a message: clipped, and unable to steer a terminal or hide in it.

const longestName = 60
const longestList = 10

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`

export const isPlainAscii = (text: string): boolean => !/[^ -~]/.test(text)

/**
 * Writes control and invisible characters as `\u001b`, which is also valid inside a JSON string.
 * Joiners stay, because emoji and several scripts are spelled with them.
 */
export const printable = (text: string): string =>
  isPlainAscii(text)
    ? text
    : text.replace(/(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\u00a0\u2028\u2029]/gu, (found) =>
        found.split("").map(escapeUnit).join(""),
      )

/** Without the invisible marks that say which way text runs. */
export const withoutDirection = (text: string): string =>
  text.replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "")

/** Headers match without regard to line breaks, spacing and invisible characters, so those need not be typed. */
export const asTyped = (header: string): string => header.replace(/\s+/g, " ").replace(/[\p{Cc}\p{Cf}]/gu, "")

export const clipped = (text: string, length: number): string =>
  text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`

export const quoted = (text: string): string => printable(JSON.stringify(clipped(text, longestName)))

export const quotedHeader = (header: string): string => quoted(asTyped(header))

/** For a line of prose, in which any word may matter. */
export const quotedInFull = (text: string): string => printable(JSON.stringify(clipped(text, 300)))

/** A name that is one plain word reads better without quotes. */
export const named = (text: string): string =>
  text.length <= longestName && /^[\p{L}\p{M}\p{N}_.-]+$/u.test(text) ? text : quoted(text)

/** Double quotes work in every shell. Single ones are for what a shell would run or expand in those. */
export const shellWord = (word: string): string => {
  const text = printable(word)
  if (/^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u.test(text)) return text
  return /["$`\\!%“”„]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`
}

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

export const grouped = (count: number | bigint): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",")

/** `1 row`, `2,000 rows`. */
export const counted = (count: number | bigint, noun: string): string =>
  `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`

/** `"s", "m", "l"`, or the first few and how many more. */
export const listed = <A>(
  items: ReadonlyArray<A>,
  show: (item: A) => string,
  separator = ", ",
  most = longestList,
): string => {
  const shown = items.slice(0, most).map(show).join(separator)
  return items.length > most ? `${shown} and ${grouped(items.length - most)} more` : shown
}

/** `hoodie (colour "dark", size "xl" or "2xl")`. */
export const describeProduct = (
  productType: string,
  options: Readonly<Record<string, string | ReadonlyArray<string>>>,
): string => {
  const parts = Object.entries(options).map(
    ([name, values]) =>
      `${named(name)} ${typeof values === "string" ? quoted(values) : listed(values, quoted, " or ")}`,
  )
  return parts.length === 0 ? named(productType) : `${named(productType)} (${parts.join(", ")})`
}

/** `{"from": 48, "to": 12}`, for an object that is wrong in its fields. */
export const describeFields = (fields: object): string =>
  `{${listed(Object.entries(fields), ([name, value]) => `${quoted(name)}: ${describeValue(value)}`)}}`

/** Any value that stands where another was expected. */
export const describeValue = (value: unknown): string => {
  if (typeof value === "string") return quoted(value)
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "a list"
  if (typeof value === "object") return value === null ? "null" : "an object"
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    return "a number with too many digits to hold exactly"
  }
  return typeof value === "number" || typeof value === "boolean" || value === undefined
    ? String(value)
    : `a ${typeof value}`
}

/** The folder of a path, with its separator, or empty. */
export const folderOf = (path: string): string => path.replace(/[^\\/]*$/, "")
