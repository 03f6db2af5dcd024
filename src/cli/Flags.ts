import { countings } from "../domain/Model.js"
import { roundings } from "../domain/Money.js"
import { type Setting, settingList } from "../sheets/settings/Settings.js"

interface ValueFlag extends Pick<Setting, "takes"> {
  /** What help calls the value. */
  readonly placeholder: string
  readonly accepts: (value: string) => boolean
}

const oneOf = (placeholder: string, choices: ReadonlyArray<string>): ValueFlag => ({
  placeholder,
  takes: choices.join(" or "),
  accepts: (value) => choices.includes(value),
})

const optionName = (example: string): ValueFlag => ({
  placeholder: "NAME",
  takes: `the name of an option, such as ${example}`,
  accepts: (value) => value.trim() !== "",
})

/** The flags that take a value. */
export const valueFlags: ReadonlyMap<string, ValueFlag> = new Map<string, ValueFlag>([
  ["rounding", oneOf("MODE", roundings)],
  ["count-by", oneOf("WHAT", countings)],
  ["count-per", optionName("design")],
  ["allow-option", optionName("note")],
  ["discounts", { placeholder: "FILE", takes: "the name of a file", accepts: (value) => value !== "" }],
  ["to", oneOf("FORMAT", ["json", "csv"])],
  ...settingList.flatMap(([, setting]) => {
    const { flag, placeholder, takes, accepts, read = ([text]) => text } = setting
    const acceptsText = (text: string): boolean => text !== "" && accepts(read([text]))
    return placeholder === undefined ? [] : [[flag, { placeholder, takes, accepts: acceptsText }] as const]
  }),
])

/** What each flag of a sheet does, for help. */
export const sheetFlags: Readonly<Record<string, string>> = Object.fromEntries(
  settingList.map(([, { flag, help }]) => [flag, help]),
)
