// `JSON.parse` builds every value, for its speed. The rest of this folder is what it leaves undone:
// - `Scan` runs first, since `JSON.parse` knows no comments, rounds long numbers without a word, and cannot
//   be stopped once it runs out of memory. `IrregularKeys` joins it only past millions of keys.
// - `Syntax` says why it refused a text, and `Locate` and `RepeatedKeys` find what it forgets: where a value was, and
//   that a key came twice. These three ask `jsonc-parser`, which takes three times as long, so a clean text meets only `Scan`.

import * as Either from "effect/Either"
import { type InvalidJson, type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import { once } from "../support/Memo.js"
import { countIrregularKeys } from "./IrregularKeys.js"
import { repeatedKeysIn } from "./RepeatedKeys.js"
import type { Scan } from "./Scan.js"
import { scan } from "./Scan.js"
import { syntaxError } from "./Syntax.js"
import { keepWritten } from "./Written.js"

const parseScanned = (
  text: string,
): Either.Either<{ readonly scanned: Scan; readonly value: unknown }, InvalidJson | LimitExceeded> => {
  const scanned = scan(text)
  if (Either.isLeft(scanned)) return Either.left(scanned.left)
  const { strict, keys } = scanned.right
  const { maximum } = limits["irregular-keys"]
  if (keys > maximum && countIrregularKeys(strict) > maximum)
    return Either.left(limitExceeded("irregular-keys"))
  try {
    return Either.right({ scanned: scanned.right, value: JSON.parse(strict) })
  } catch {
    return Either.left(syntaxError(text))
  }
}

/** Parses JSON that may have comments and trailing commas, within the limits. */
export const parseJson = (text: string): Either.Either<unknown, InvalidJson | LimitExceeded> =>
  Either.map(parseScanned(text), ({ value }) => value)

/** For a file that may be a list, a price book or discounts, whose decoders ask how it was written. */
export const parseJsonText = (text: string): Either.Either<unknown, InvalidJson | LimitExceeded> =>
  Either.map(parseScanned(text), ({ value, scanned: { keys, decimalPrice } }) => {
    keepWritten(value, { decimalPrice, repeatedKeys: once(() => repeatedKeysIn(text, keys, value)) })
    return value
  })
