const significantDigits = 15

/** 19.5, with no zero to spare at either end. */
const alreadyPlain = /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/

/** -1.25E-3 */
const savedNumber =
  /^(?<sign>[+-]?)(?<whole>\d{0,400})(?:\.(?<fraction>\d{0,400}))?(?:e(?<exponent>[+-]?\d{1,3}))?$/i

/**
 * A saved number in plain digits, to the 15 that a spreadsheet counts: 19.989999999999998 is 19.99.
 * It is worked out on the digits, never as a float. `shift` moves the point to the right.
 */
export const plainNumber = (saved: string, shift = 0): string | undefined => {
  if (shift === 0 && saved.length <= significantDigits && alreadyPlain.test(saved)) return saved
  const { sign, whole = "", fraction = "", exponent = "0" } = savedNumber.exec(saved)?.groups ?? {}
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
