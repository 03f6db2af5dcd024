// A total adds up the prices of all the lists and tables that are joined, so they have to be in one currency.

import * as Either from "effect/Either"
import { copyWith } from "../../domain/CopyWith.js"
import type { InvalidShape } from "../../domain/Errors.js"
import { doubt } from "../../domain/Errors.js"
import type { Rejected } from "../../domain/Rejected.js"
import { rejectedFor } from "../../domain/Rejected.js"
import { quoted, quotedInFull } from "../../support/Text.js"
import type { Source } from "../../text/Source.js"
import { canBeSame } from "../money/Currency.js"
import type { InvalidSheet } from "../settings/Errors.js"
import { invalidSheet } from "../settings/Errors.js"

const areOne = (a: string, b: string): boolean => a.toUpperCase() === b.toUpperCase() || canBeSame(a, b)

/** Fails at the first list whose currency cannot be that of an earlier one. */
export const refuseMixedCurrencies = (
  lists: ReadonlyArray<Source>,
): Either.Either<void, Rejected<InvalidSheet | InvalidShape>> => {
  const seen = new Map<string, string>()
  for (const { currency, name, table, positionsOf } of lists.flatMap((list) => list.parts ?? list)) {
    if (currency === undefined) continue
    const other = [...seen].find(([text]) => !areOne(text, currency.text))
    seen.set(currency.text, name)
    if (other === undefined) continue
    const problem = `These prices are in ${quoted(currency.text)}, but others in ${quotedInFull(other[1])} are in ${quoted(other[0])}.`
    const remedy = "Keep a price list for each currency."
    const place = { ...currency.place, file: name, ...(table && { table: table.path }) }
    const error = positionsOf
      ? invalidSheet({ reason: "MixedCurrencies", problem, remedy }, place)
      : copyWith(doubt(currency.place.path ?? "", problem, remedy), place)
    return Either.left(rejectedFor(error))
  }
  return Either.right(undefined)
}
