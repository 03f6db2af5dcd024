// The keys of a price book's table. Those that are flags of a sheet, and those that are terms of a row, follow from there.

import { optionValuesIn, termValueIn } from "../decode/Fields.js"
import type { OptionValues } from "../domain/Model.js"
import { isWhole } from "../domain/Money.js"
import { fieldKey } from "../domain/Names.js"
import type { TermForm } from "../domain/Terms.js"
import { type Term, terms } from "../domain/Terms.js"
import { readSetting, type Setting, settingList, settings } from "../sheets/settings/Settings.js"
import { isColumnList, isRowList } from "../sheets/settings/Spans.js"
import { isPlainObject, isText } from "../support/Objects.js"
import { isInFolder } from "./Paths.js"

export interface Key<A = unknown> {
  readonly name: string
  /** For the JSON Schema. */
  readonly help: string
  /** Completes "Expected …". */
  readonly takes: string
  /** The types of its canonical form. */
  readonly types: ReadonlyArray<"string" | "integer" | "boolean" | "array" | "object">
  /** It gives `undefined` for a value that the key does not take. */
  readonly read: (value: unknown) => A | undefined
  /** For a key whose inner value adds to the outer one, and does not replace it. */
  add?(outer: A, inner: A): A
}

/** A sheet may be called 2027, and a table may have only row 5. */
const asText = (value: unknown): string | undefined =>
  isText(value) || isWhole(value) ? String(value) : undefined

const textThat =
  (test: (text: string) => boolean) =>
  (value: unknown): string | undefined => {
    const text = asText(value)
    return text !== undefined && text.trim() !== "" && test(text) ? text : undefined
  }

export const file: Key<string> = {
  name: "file",
  help: "a list of any format, by its path from the book's folder",
  takes:
    'a path from the folder of the price book to a file in it or below it, such as "prices.xlsx", without ".."',
  types: ["string"],
  read: textThat(isInFolder),
}

export const group: Key<string> = {
  name: "group",
  help: "a name that stands for this table's products in added-to and added-once-to",
  takes: 'a name, such as "garments"',
  types: ["string"],
  read: textThat(() => true),
}

export const rows: Key<string> = {
  name: "rows",
  help: "the table's rows, its header among them",
  takes: settings.skipRows.takes,
  types: ["string", "integer"],
  read: textThat(isRowList),
}

export const columns: Key<string> = {
  name: "columns",
  help: "the table's columns, by letter",
  takes: 'letters and rising ranges, such as "G..J" or "A..C,F"',
  types: ["string"],
  read: textThat(isColumnList),
}

export const under: Key<string> = {
  name: "under",
  help: "the text of the one cell that the table lies under",
  takes: 'the text of a cell, such as "First location"',
  types: ["string"],
  read: textThat(() => true),
}

export const only: Key<ReadonlyArray<string>> = {
  name: "only",
  help: "the table is the rows that have a cell with such a text",
  takes: 'the text of a cell, or a list of them, such as "Screen setup"',
  types: ["string", "array"],
  read: (value) => {
    const texts = [value].flat().map(under.read)
    return texts.length > 0 && texts.every(isText) ? texts : undefined
  },
}

export const readAs: Key<ReadonlyMap<string, string>> = {
  name: "read-as",
  help: "texts of cells, each with the text to read in its place",
  takes: 'an object of texts, such as {"1 ink": "1"}',
  types: ["object"],
  read: (value) => {
    const pairs = isPlainObject(value) ? Object.entries(value) : undefined
    const isValid = pairs?.every(([, text]) => isText(text) || typeof text === "number")
    return pairs && isValid ? new Map(pairs.map(([shown, text]) => [shown, String(text)])) : undefined
  },
}

export const fixedOptions: Key<OptionValues> = {
  name: "fixed-options",
  help: "options that every row of the table has",
  takes: 'options, each with a value or a list of them, such as {"finish": "matt"}',
  types: ["object"],
  read: optionValuesIn,
  add: (outer, inner) => {
    const given = new Set(Object.keys(inner).map(fieldKey))
    return {
      ...Object.fromEntries(Object.entries(outer).filter(([name]) => !given.has(fieldKey(name)))),
      ...inner,
    }
  },
}

const ofForm: Readonly<Record<TermForm, Pick<Key, "takes" | "types">>> = {
  Units: { takes: "a whole number", types: ["integer"] },
  ProductTypes: { takes: "a name, or a list of one or more", types: ["string", "array"] },
  OptionNames: { takes: "a name, or a list of one or more", types: ["string", "array"] },
  OptionValues: { takes: 'options with one value each, such as {"order": "new"}', types: ["object"] },
  PricedAs: { takes: '"percent" or "minimum"', types: ["string"] },
}

const keyOfTerm = (term: Term): Key => ({
  name: term.field,
  help: `the ${term.field} of every row of the table`,
  ...ofForm[term.form],
  // The guards test a frozen list once, however many rows share it.
  read: (value) => Object.freeze(termValueIn(term, value)),
})

const typesOf = ({ placeholder, isList, accepts }: Setting): Key["types"] => {
  if (placeholder === undefined) return ["boolean"]
  if (isList) return ["string", "array"]
  return accepts(1) ? ["integer"] : ["string", ...(accepts("1") ? (["integer"] as const) : [])]
}

const readFlag = (setting: Setting, value: unknown): unknown => {
  if (setting.placeholder === undefined) return typeof value === "boolean" ? value : undefined
  const texts = (setting.isList && Array.isArray(value) ? value : [value]).map(asText)
  if (!texts.every(isText)) return undefined
  const read = readSetting(setting, texts)
  return [read].flat().every(setting.accepts) ? read : undefined
}

/** `priced-per` is among the flags. */
export const termKeys: ReadonlyArray<Key> = terms.filter(({ name }) => name !== "pricedPer").map(keyOfTerm)

export const flagKeys: ReadonlyArray<readonly [option: string, key: Key]> = settingList.map(
  ([option, setting]) => [
    option,
    {
      name: setting.flag,
      help: setting.help,
      takes: setting.takes,
      types: typesOf(setting),
      read: (value) => readFlag(setting, value),
      ...(option === "ignore" && { add: (outer, inner) => [outer, inner].flat() }),
    },
  ],
)

/** These say where a table is in a sheet, or what its rows are, so a JSON list has no use for them. */
export const sheetKeys: ReadonlyArray<Key> = [under, only, rows, columns, readAs, fixedOptions, ...termKeys]

export const allKeys: ReadonlyArray<Key> = [file, group, ...sheetKeys, ...flagKeys.map(([, key]) => key)]
