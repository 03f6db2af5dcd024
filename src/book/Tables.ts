// A price book → the tables to read, each with the keys that it has or inherits.

import type * as Either from "effect/Either"
import * as Iterables from "effect/Iterable"
import { refuseRepeatedKeys } from "../decode/Doubts.js"
import { copyWith } from "../domain/CopyWith.js"
import { givenTwice, InvalidShape, wrongValue } from "../domain/Errors.js"
import { fieldKey, nearestOf } from "../domain/Names.js"
import { pointer } from "../domain/Place.js"
import { Collector, type Rejected, type Reporter, type ReportOptions } from "../domain/Rejected.js"
import { clashIn, type SheetOptions } from "../sheets/settings/Options.js"
import { settings } from "../sheets/settings/Settings.js"
import { groupedBy, isPlainObject } from "../support/Objects.js"
import { grouped, listed, quoted } from "../support/Text.js"
import { allKeys, file, fixedOptions, flagKeys, type Key, only, rows, under } from "./Keys.js"

/** The value of a key, and where in the book it stands. */
export interface Stated<A> {
  readonly value: A
  readonly path: string
}

/** One table of a price book. */
export class TableKeys {
  constructor(
    readonly path: string,
    private readonly stated: ReadonlyMap<string, Stated<unknown>>,
  ) {}

  get<A>({ name }: Pick<Key<A>, "name"> & Partial<Key<A>>): Stated<A> | undefined {
    // The cast holds because a value is kept only as its key has read it.
    return this.stated.get(name) as Stated<A> | undefined
  }

  /** Each has passed its setting's test. */
  get options(): SheetOptions {
    return Object.fromEntries(flagKeys.map(([option, key]) => [option, this.get(key)?.value]))
  }
}

export const slip = (path: string, subject: string, found: string, expected: string): InvalidShape =>
  new InvalidShape({ path, reason: "WrongValue", subject, found, expected })

const mostTables = 1000
const keyNames = ["tables", ...allKeys.map(({ name }) => name)]
const keysBySpelling = new Map(allKeys.map((key) => [fieldKey(key.name), key]))

const unknownKey = (path: string, name: string): InvalidShape => {
  const nearest = nearestOf(keyNames, name)
  const expected = `one of ${listed(keyNames, quoted, ", ", keyNames.length)}`
  return copyWith(slip(path, "A key", quoted(name), expected), {
    problem: `A price book has no key ${quoted(name)}.`,
    remedy: nearest === undefined ? `Expected ${expected}.` : `Did you mean ${quoted(nearest)}?`,
  })
}

type StatedKeys = ReadonlyMap<string, Stated<unknown>>

/** The outer keys, with those of this object in their place. Its `tables` are left to the caller. */
const withOwnKeys = (
  outer: StatedKeys,
  object: object,
  path: string,
  errors: Reporter<InvalidShape>,
): StatedKeys => {
  const stated = new Map(outer)
  for (const [spelling, [[name, given] = ["", undefined], twin]] of groupedBy(
    Object.entries(object),
    ([name]) => fieldKey(name),
  )) {
    const at = path + pointer([name])
    const key = keysBySpelling.get(spelling)
    if (twin !== undefined) errors.add(() => givenTwice(at, key?.name ?? name, name, twin[0]))
    if (spelling === "tables" || name === "$schema") continue
    const value = given === null ? undefined : key?.read(given)
    if (key === undefined) errors.add(() => unknownKey(at, name))
    else if (given === null) stated.delete(key.name)
    else if (value === undefined) errors.add(() => wrongValue(at, key.name, given, key.takes))
    else {
      const inherited = outer.get(key.name)
      stated.set(key.name, {
        value: inherited && key.add ? key.add(inherited.value, value) : value,
        path: at,
      })
    }
  }
  return stated
}

/** Why the keys of a table make no sense together, if they do not. */
const clashOf = (table: TableKeys): string | undefined => {
  const { options } = table
  if (table.get({ name: "added-to" }) && table.get({ name: "added-once-to" }))
    return '"added-to" and "added-once-to" both say how a charge is paid, so leave one out.'
  const label = [under, only].find((key) => table.get<unknown>(key))
  if (label && table.get(rows))
    return `"${label.name}" and "rows" both say where the table is, so leave one out.`
  const fixed = Object.keys(table.get(fixedOptions)?.value ?? {})
  if (fixed.some((name) => fieldKey(name) === fieldKey(options.across ?? "")))
    return '"across" and "fixed-options" both give one option, so leave one out.'
  return clashIn(options, (option) => quoted(settings[option].flag))
}

const refuseUnfit = (table: TableKeys, errors: Reporter<InvalidShape>): void => {
  const clash = clashOf(table)
  if (table.get(file) === undefined)
    errors.add(() => wrongValue(`${table.path}/file`, "file", undefined, file.takes))
  if (clash === undefined) return
  errors.add(() =>
    copyWith(slip(table.path, "The table", "read by these keys", "keys that fit together"), {
      problem: "The keys of this table do not fit together.",
      remedy: `${clash} To take back a key that is handed down, give it the value null.`,
    }),
  )
}

/** Gives each table that has no `tables` of its own, in order. */
function* tablesIn(
  given: unknown,
  path: string,
  outer: StatedKeys,
  errors: Reporter<InvalidShape>,
): Iterable<TableKeys> {
  if (!isPlainObject(given))
    return errors.add(() => wrongValue(path, "A table", given, 'an object such as {"file": "prices.csv"}'))
  const stated = withOwnKeys(outer, given, path, errors)
  const [name = "tables", inner] = Object.entries(given).find(([key]) => fieldKey(key) === "tables") ?? []
  const at = path + pointer([name])
  if (path !== "" && (inner === undefined || inner === null)) yield new TableKeys(path, stated)
  else if (!Array.isArray(inner) || inner.length === 0)
    errors.add(() => wrongValue(at, "tables", inner, "a list of one or more tables"))
  else for (const [index, table] of inner.entries()) yield* tablesIn(table, `${at}/${index}`, stated, errors)
}

export const decodeBook = (
  book: unknown,
  options: ReportOptions,
): Either.Either<ReadonlyArray<TableKeys>, Rejected<InvalidShape>> => {
  const errors = new Collector<InvalidShape>(options)
  refuseRepeatedKeys(book, errors)
  const tables = [...Iterables.take(tablesIn(book, "", new Map(), errors), mostTables + 1)]
  if (tables.length > mostTables)
    errors.add(() =>
      slip(
        "/tables",
        "The number of tables",
        `over ${grouped(mostTables)}`,
        "fewer. Give tables that are alike one header, and a column that tells them apart",
      ),
    )
  // A key that was refused would pass for a missing one.
  if (errors.kept.length === 0) for (const table of tables) refuseUnfit(table, errors)
  return errors.or(tables)
}
