import type { PlatformError } from "@effect/platform/Error"
import { type File, FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { FileNotReadable, LimitExceeded } from "../../domain/Errors.js"
import { maxFileBytes } from "../../domain/Limits.js"
import { concat, copyOf } from "../../text/Bytes.js"

export const notReadable = (file: string, cause: PlatformError): FileNotReadable => {
  const detail = cause.description ?? cause.message
  const systemReason = cause._tag === "SystemError" ? cause.reason : undefined
  if (systemReason === "NotFound" || systemReason === "PermissionDenied") {
    return new FileNotReadable({ file, reason: systemReason, detail })
  }
  // The platform has one reason for a directory, a file used as one, and a loop of links.
  return new FileNotReadable({ file, reason: detail.startsWith("EISDIR") ? "Directory" : "Other", detail })
}

/** The limit on the size of a cart or a price list. A host may set a lower one. */
export const checkSize = (
  file: string,
  size: number | bigint,
  maxBytes: number = maxFileBytes,
): Effect.Effect<void, LimitExceeded> => {
  const maximum = Math.min(maxBytes, maxFileBytes)
  return size <= maximum ? Effect.void : new LimitExceeded({ limit: "file-size", maximum, file })
}

/** Stops reading past `maxBytes`. */
export const collectBytes = <E, R>(
  file: string,
  bytes: Stream.Stream<Uint8Array, E, R>,
  maxBytes?: number,
): Effect.Effect<Uint8Array, LimitExceeded | E, R> =>
  Effect.suspend(() => {
    const pieces: Array<Uint8Array> = []
    let size = 0
    const keep = (piece: Uint8Array): Effect.Effect<void, LimitExceeded> => {
      size += piece.length
      pieces.push(copyOf(piece))
      return checkSize(file, size, maxBytes)
    }
    return Effect.map(Stream.runForEach(bytes, keep), () => concat(pieces.splice(0)))
  })

// Longer than the usual 64 KiB, and read ahead, so that a batch seldom waits for the disk.
const pieceSize = 1 << 18

/** `FileSystem.stream` reads at a position, which a pipe refuses. To Node, position −1 is "wherever it is now". */
const readOnwards = (file: File): Stream.Stream<Uint8Array, PlatformError> =>
  Stream.repeatEffect(Effect.zipRight(file.seek(-1, "start"), file.readAlloc(pieceSize))).pipe(
    Stream.takeWhile(Option.isSome),
    Stream.map(({ value }) => value),
    Stream.bufferChunks({ capacity: 2 }),
  )

/** A file of any length, a pipe or a device. */
export const streamBytes = (path: string): Stream.Stream<Uint8Array, FileNotReadable, FileSystem> =>
  Effect.flatMap(FileSystem, (fs) =>
    // Opening a pipe waits for its writer, and an interruption must not wait for that.
    Effect.map(Effect.disconnect(fs.open(path)), readOnwards),
  ).pipe(
    Stream.unwrapScoped,
    Stream.mapError((cause) => notReadable(path, cause)),
  )
