// fflate inflates, and the directory is read here: `unzipSync` trusts the sizes that it declares, `Unzip`
// guesses where an entry ends, and neither checks a checksum, which is all that shows a changed digit.

import crc32 from "crc-32"
import * as Either from "effect/Either"
import { Inflate } from "fflate/browser"
import type { Budget, Work } from "../../support/Work.js"
import { damaged, type InvalidSheet, type SheetError, sheetLimitExceeded } from "../settings/Errors.js"

export interface ZipEntry {
  readonly packed: Uint8Array
  readonly isDeflated: boolean
  readonly checksum: number
}

const endOfDirectory = 0x06054b50
const directoryEntry = 0x02014b50
const inZip64 = 0xffffffff

// Offsets in an entry of the directory.
const packedSize = 20
const unpackedSize = 24
const headerOffset = 42

/** Throws where an offset leads out of the file. */
const readDirectory = (bytes: Uint8Array): Map<string, ZipEntry> => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const short = (at: number): number => view.getUint16(at, true)
  const long = (at: number): number => view.getUint32(at, true)
  /** Steps over an entry's extra fields, each an id and a length, to the data of the one with id 1. */
  const zip64RecordFrom = (extra: number): number => {
    let at = extra
    while (short(at) !== 1) at += 4 + short(at + 2)
    return at + 4
  }
  let end = bytes.length - 22
  while (long(end) !== endOfDirectory) end--
  // Within our file size, the high half of a Zip64 number is always zero.
  let at = long(end + 16) === inZip64 ? long(long(end - 12) + 48) : long(end + 16)
  const entries = new Map<string, ZipEntry>()
  const names = new TextDecoder()
  for (; long(at) === directoryEntry; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const nameEnd = at + 46 + short(at + 28)
    const name = names.decode(bytes.subarray(at + 46, nameEnd))
    // A number that is too large for its field is in the Zip64 record, where only such numbers are, in this order.
    const inRecord = [unpackedSize, packedSize, headerOffset].filter((field) => long(at + field) === inZip64)
    const numberAt = (field: number): number =>
      inRecord.includes(field)
        ? long(zip64RecordFrom(nameEnd) + 8 * inRecord.indexOf(field))
        : long(at + field)
    const size = numberAt(packedSize)
    const header = numberAt(headerOffset)
    const start = header + 30 + short(header + 26) + short(header + 28)
    const entry = {
      packed: bytes.subarray(start, start + size),
      isDeflated: short(at + 10) !== 0,
      checksum: long(at + 16),
    }
    entries.set(name.replaceAll("\\", "/").toLowerCase(), entry)
  }
  return entries
}

/** By path, in lower case. */
export const zipEntries = (bytes: Uint8Array): Either.Either<ReadonlyMap<string, ZipEntry>, InvalidSheet> =>
  Either.try({ try: () => readDirectory(bytes), catch: damaged })

/** At most a thousand times this is unpacked between two looks at the limit. */
const sliceSize = 1 << 15

/** Unpacks all of an entry before any is parsed, so that one past the limit is refused quickly. */
export function* unpack(
  { packed, isDeflated, checksum }: ZipEntry,
  size: Budget,
): Work<Either.Either<Array<Uint8Array>, SheetError>> {
  const pieces: Array<Uint8Array> = []
  const keep = (piece: Uint8Array): void => {
    size.spend(piece.length)
    pieces.push(piece)
  }
  const inflate = new Inflate(keep)
  for (let at = 0; at < packed.length; at += sliceSize) {
    const slice = packed.subarray(at, at + sliceSize)
    const pushed = Either.try(() =>
      isDeflated ? inflate.push(slice, at + sliceSize >= packed.length) : keep(slice),
    )
    if (Either.isLeft(pushed)) return Either.left(damaged())
    if (size.isExhausted) return Either.left(sheetLimitExceeded("workbook-size"))
    yield
  }
  let found = 0
  for (const piece of pieces) {
    found = crc32.buf(piece, found)
    yield
  }
  return found >>> 0 === checksum ? Either.right(pieces) : Either.left(damaged())
}
