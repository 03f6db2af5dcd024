// A sheet's flags reach all the lists of a command. One that suits none of them, or only some, is wrong usage.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { isBookName } from "../decode/Wrappers.js"
import type { Finding } from "../domain/Place.js"
import { settings, settingsForSheetsOnly } from "../sheets/settings/Settings.js"
import { quoted } from "../support/Text.js"
import type { Parsed, Parsing } from "../text/Source.js"
import type { BadUsage, Call } from "./Command.js"
import { priceList } from "./Inputs.js"
import type { Io } from "./Io.js"

type Options = Call["options"]
type FileParsing = Parsing<Finding, Io | FileSystem>

/** `--decimals` may rescale both sheets alike, but not one against the other. */
const problemWithDecimals = (
  sheets: ReadonlyMap<string, Parsed<never>["ownDecimals"]>,
  { decimals }: Options,
): string | undefined => {
  const meant = [...sheets]
    .filter(([, own]) => own !== undefined)
    .map(([path, own]) => ({ path, unit: own === "Unsettled" ? decimals : own }))
  const rescaled = meant.find(({ unit }) => unit !== decimals)
  if (rescaled === undefined || new Set(meant.map(({ unit }) => unit)).size === 1) return undefined
  return `--decimals ${decimals} reaches every list, and would change the unit of ${quoted(rescaled.path)}. Leave it out, and put the list that needs it in a price book.`
}

const problemWithoutSheets = (options: Options): string | undefined => {
  const [idle] = settingsForSheetsOnly(options)
  return (
    idle &&
    `--${settings[idle].flag} is only for a sheet, and no list here is one. A price book has its own keys, and JSON its own fields.`
  )
}

/** Runs `load` on the lists. Wrong usage comes before any error, whose advice would pass the flag on. */
export const withLists = <A, E>(
  paths: Arr.NonEmptyReadonlyArray<string>,
  options: Options,
  load: (lists: Arr.NonEmptyReadonlyArray<FileParsing>) => Effect.Effect<A, E, Io | FileSystem>,
): Effect.Effect<A, E | BadUsage, Io | FileSystem> =>
  Effect.gen(function* () {
    const sheets = new Map<string, Parsed<never>["ownDecimals"]>()
    let others = 0
    const list = (path: string) =>
      Effect.tap(
        priceList(path, paths.length > 1 ? { ...options, besideOtherLists: path } : options),
        ({ account, ownDecimals }) => {
          if (account === undefined || isBookName(path)) others++
          else sheets.set(path, ownDecimals)
        },
      )
    const loaded = yield* Effect.either(load(Arr.map(paths, list)))
    const text =
      others === paths.length ? problemWithoutSheets(options) : problemWithDecimals(sheets, options)
    return yield* text === undefined ? loaded : Effect.fail<BadUsage>({ _tag: "BadUsage", text })
  })
