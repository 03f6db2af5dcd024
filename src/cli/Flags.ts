import { countings } from "../domain/Model.js"
import { roundings } from "../domain/Money.js"
import { type Setting, settings } from "../sheets/Options.js"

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

/** The flags that take a value. */
export const valueFlags: ReadonlyMap<string, ValueFlag> = new Map<string, ValueFlag>([
  ["rounding", oneOf("MODE", roundings)],
  ["count-by", oneOf("WHAT", countings)],
  ["discounts", { placeholder: "FILE", takes: "the name of a file", accepts: (value) => value !== "" }],
  ["to", oneOf("FORMAT", ["json", "csv"])],
  ["decimals", { ...settings.decimals, placeholder: "N", accepts: (value) => /^\d$/.test(value) }],
  ["decimal-mark", { ...settings.decimalMark, placeholder: "M" }],
  ["encoding", { ...settings.encoding, placeholder: "NAME" }],
  ["sheet", { ...settings.sheet, placeholder: "NAME", accepts: (value) => value !== "" }],
  ["product", { ...settings.product, placeholder: "COLUMN" }],
  ["price", { ...settings.price, placeholder: "COLUMN" }],
  ["option", { ...settings.product, placeholder: "COLUMN" }],
  ["skip-rows", { ...settings.skipRows, placeholder: "ROWS" }],
  ["blank-as", { ...settings.blankAs, placeholder: "VALUE" }],
  ["quantity", { ...settings.quantity, placeholder: "COLUMN" }],
  ["one-product", { ...settings.oneProduct, placeholder: "NAME" }],
  ["across", { ...settings.across, placeholder: "NAME" }],
])
