import * as Either from "effect/Either"
import { InvalidEncoding } from "../domain/Errors.js"

export type Encoding = InvalidEncoding["encoding"]

/** From the first four bytes. JSON starts with ASCII, so zero bytes tell even without a BOM. */
export const detectEncoding = ([a, b, c, d]: Uint8Array): Encoding => {
  if (a === 0 && b === 0) return "utf-32"
  if (a === 0 || (a === 0xfe && b === 0xff)) return "utf-16be"
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? "utf-32" : "utf-16le"
  return "utf-8"
}

const utf8 = new TextDecoder("utf-8", { fatal: true })

/** It drops a BOM, and gives `undefined` for bytes that are not in that encoding. */
export const decodeAs = (bytes: Uint8Array, encoding: string): string | undefined => {
  try {
    if (encoding === "utf-8") return utf8.decode(bytes)
    // In a single call, Node 20 reads Windows-1252 as Latin-1, without the €, and refuses 256 MiB of UTF-16.
    const decoder = new TextDecoder(encoding, { fatal: true })
    const half = bytes.length >> 1
    return decoder.decode(bytes.subarray(0, half), { stream: true }) + decoder.decode(bytes.subarray(half))
  } catch {
    return undefined
  }
}

/** Never guesses: a wrong guess at a code page would change a name. */
export const decodeText = (
  bytes: Uint8Array,
  encoding: Encoding = detectEncoding(bytes),
): Either.Either<string, InvalidEncoding> =>
  Either.fromNullable(decodeAs(bytes, encoding), () => new InvalidEncoding({ encoding }))
