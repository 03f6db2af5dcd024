import * as Either from "effect/Either"
import { type InvalidJson, type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import { countIrregularKeys } from "./IrregularKeys.js"
import { survey } from "./Survey.js"
import { syntaxError } from "./Syntax.js"

/** Parses JSON that may have comments and trailing commas, within the limits. */
export const parseJson = (text: string): Either.Either<unknown, InvalidJson | LimitExceeded> => {
  const surveyed = survey(text)
  if (Either.isLeft(surveyed)) return Either.left(surveyed.left)
  const { strict, keys } = surveyed.right
  const { maximum } = limits["irregular-keys"]
  if (keys > maximum && countIrregularKeys(strict) > maximum)
    return Either.left(limitExceeded("irregular-keys"))
  try {
    return Either.right(JSON.parse(strict))
  } catch {
    return Either.left(syntaxError(text))
  }
}

/** False for a list, and for a `Map`, `Date` or `Promise`, which would pass for empty objects. */
export const isPlainObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" &&
  value !== null &&
  (Object.getPrototypeOf(value) === Object.prototype ||
    (Object.prototype.toString.call(value) === "[object Object]" && !(Symbol.iterator in value)))
