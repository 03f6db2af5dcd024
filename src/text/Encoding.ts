import * as Either from "effect/Either"
import { InvalidEncoding } from "../domain/Errors.js"
import { positionFinder } from "./Positions.js"

export type Encoding = InvalidEncoding["encoding"]

/** From the first four bytes. JSON starts with ASCII, so zero bytes tell even without a BOM. */
export const detectEncoding = ([a, b, c, d]: Uint8Array): Encoding => {
  if (a === 0 && b === 0) return "utf-32"
  if (a === 0 || (a === 0xfe && b === 0xff)) return "utf-16be"
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? "utf-32" : "utf-16le"
  return "utf-8"
}

const utf8 = new TextDecoder("utf-8", { fatal: true })
const pieceSize = 1 << 24

const decodeInPieces = (bytes: Uint8Array, encoding: Encoding, fatal: boolean): string => {
  // In one call, Node's UTF-16 decoder refuses a file near our size limit.
  const decoder = new TextDecoder(encoding, { fatal })
  let text = ""
  for (let start = 0; start < bytes.length; start += pieceSize) {
    const end = start + pieceSize
    text += decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length })
  }
  return text
}

/** Never guesses: a wrong guess at a code page would change a name. Drops a BOM. */
export const decodeText = (bytes: Uint8Array, encoding: Encoding): Either.Either<string, InvalidEncoding> => {
  if (encoding === "utf-32") return Either.left(new InvalidEncoding({ encoding }))
  try {
    return Either.right(encoding === "utf-8" ? utf8.decode(bytes) : decodeInPieces(bytes, encoding, true))
  } catch {
    // The first U+FFFD marks the bad bytes, unless the text has one of its own. Lowering the byte that is
    // particular to U+FFFD turns those into U+FFFC, and leaves bad bytes bad and offsets as they are.
    const last = encoding === "utf-8" ? 0xbd : 0xfd
    const disguised = bytes.includes(last) ? bytes.map((byte) => (byte === last ? byte - 1 : byte)) : bytes
    const marked = decodeInPieces(bytes, encoding, false)
    const offset = (disguised === bytes ? marked : decodeInPieces(disguised, encoding, false)).indexOf(
      "\ufffd",
    )
    return Either.left(
      new InvalidEncoding({ encoding, position: positionFinder(marked)(offset, offset + 1) }),
    )
  }
}
