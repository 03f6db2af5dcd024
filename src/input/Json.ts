import * as Either from "effect/Either"
import type { InvalidJson, LimitExceeded } from "../domain/Errors.js"
import { survey } from "./Survey.js"
import { syntaxError } from "./Syntax.js"

/** Parses JSON that may have comments and trailing commas, within the limits. */
export const parseJson = (text: string): Either.Either<unknown, InvalidJson | LimitExceeded> => {
  const surveyed = survey(text)
  if (Either.isLeft(surveyed)) return Either.left(surveyed.left)
  try {
    return Either.right(JSON.parse(surveyed.right.strict))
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
