// A workbook's numbers, and what their formats say about them.

export interface NumberFormat {
  readonly isDate: boolean
  readonly isPercent: boolean
  /** It shows two decimals, or is one of the built-in currency formats, whose symbol the file does not hold. */
  readonly showsCents: boolean
  readonly currency: string | undefined
  /** For `000`, which shows 7 as 007. */
  readonly leastDigits: number
}

const between = (first: number, last: number): Array<number> =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index)

/** A code with the same meaning for us, for each format that a file names only by its number. */
const builtIn = new Map([
  ...[2, 4, ...between(5, 8), 39, 40, ...between(42, 44)].map((id) => [id, "0.00"] as const),
  ...[9, 10].map((id) => [id, "0%"] as const),
  ...[...between(14, 22), ...between(27, 36), ...between(45, 47), ...between(50, 58)].map(
    (id) => [id, "d"] as const,
  ),
])

export const numberFormat = (id: number, custom: string | undefined): NumberFormat => {
  const code = custom ?? builtIn.get(id) ?? ""
  let literals = ""
  // `_€` only leaves room for a €, and `[$-407]` is only a language.
  const [pattern = ""] = code
    .replace(
      /"([^"]*)"|\\(.)|[_*].|\[\$([^\]-]*)[^\]]*\]|\[(?![hms]+\])[^\]]*\]|(\p{Sc})|General/giu,
      (_, ...found: Array<unknown>) => {
        literals += found.slice(0, 4).join("")
        return ""
      },
    )
    .split(";")
  return {
    isDate: /[dmyhs]/i.test(pattern),
    isPercent: pattern.includes("%"),
    showsCents: /\.00(?![0#])/.test(pattern),
    currency: /\p{Sc}/u.exec(literals)?.[0] ?? /[A-Z]{3}|kr|zł|Kč/.exec(literals)?.[0],
    leastDigits: /^0+$/.test(pattern) ? pattern.length : 0,
  }
}

const significantDigits = 15

/**
 * A saved number in plain digits, to the 15 that a spreadsheet counts: 19.989999999999998 is 19.99.
 * It is worked out on the digits, never as a float. `shift` moves the point to the right.
 */
export const plainNumber = (saved: string, shift = 0): string | undefined => {
  if (shift === 0 && saved.length <= significantDigits && /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/.test(saved))
    return saved
  const [, sign, whole = "", fraction = "", exponent = "0"] =
    /^([+-]?)(\d{0,400})(?:\.(\d{0,400}))?(?:e([+-]?\d{1,3}))?$/i.exec(saved) ?? []
  if (whole + fraction === "") return undefined
  const all = (whole + fraction).replace(/^0+/, "")
  if (all === "") return "0"
  const kept = all.slice(0, significantDigits)
  const digits = String(BigInt(kept) + (all.charAt(significantDigits) >= "5" ? 1n : 0n))
  const power = Number(exponent) + shift - fraction.length + all.length - kept.length
  const padded = digits.padStart(1 - power, "0")
  const plain =
    power >= 0
      ? digits + "0".repeat(power)
      : `${padded.slice(0, power)}.${padded.slice(power)}`.replace(/\.?0*$/, "")
  return sign === "-" ? `-${plain}` : plain
}
