import { roundings } from "../domain/Money.js"
import { decimalMarks, isDecimals, isEncoding, isName } from "../sheets/Options.js"

interface ValueFlag {
  /** What help calls the value. */
  readonly placeholder: string
  /** Completes "--flag takes …". */
  readonly takes: string
  readonly accepts: (value: string) => boolean
}

const oneOf = (placeholder: string, choices: ReadonlyArray<string>): ValueFlag => ({
  placeholder,
  takes: choices.join(" or "),
  accepts: (value) => choices.includes(value),
})

const header: ValueFlag = { placeholder: "COLUMN", takes: "the header of a column", accepts: isName }

/** The flags that take a value. */
export const valueFlags: ReadonlyMap<string, ValueFlag> = new Map([
  ["rounding", oneOf("MODE", roundings)],
  ["to", oneOf("FORMAT", ["json", "csv"])],
  [
    "decimals",
    {
      placeholder: "N",
      takes: "a whole number from 0 to 9",
      accepts: (value) => /^\d$/.test(value) && isDecimals(Number(value)),
    },
  ],
  ["decimal-mark", { ...oneOf("M", decimalMarks), takes: '"." or ","' }],
  [
    "encoding",
    { placeholder: "NAME", takes: "a name such as windows-1250 or shift_jis", accepts: isEncoding },
  ],
  ["sheet", { placeholder: "NAME", takes: "the name of a sheet", accepts: (value) => value !== "" }],
  ["product", header],
  ["price", header],
  ["option", header],
  ["across", { placeholder: "NAME", takes: "the name of an option, such as Size", accepts: isName }],
])
