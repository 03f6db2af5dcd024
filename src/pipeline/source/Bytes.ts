import type { PlatformError } from "@effect/platform/Error"
import { type File, FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { FileNotReadable, LimitExceeded, limitExceeded } from "../../domain/Errors.js"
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

/** Stops reading past `maxBytes`. */
export const collectBytes = <E, R>(
  file: string,
  bytes: Stream.Stream<Uint8Array, E, R>,
  maxBytes: number = maxFileBytes,
): Effect.Effect<Uint8Array, LimitExceeded | E, R> =>
  Effect.suspend(() => {
    const maximum = Math.min(maxBytes, maxFileBytes)
    const pieces: Array<Uint8Array> = []
    let size = 0
    const keep = (piece: Uint8Array): Effect.Effect<void, LimitExceeded> => {
      size += piece.length
      pieces.push(copyOf(piece))
      return size <= maximum ? Effect.void : new LimitExceeded({ limit: "file-size", maximum, file })
    }
    return Effect.map(Stream.runForEach(bytes, keep), () => concat(pieces.splice(0)))
  })

/**
 * For a pipe or a device. `FileSystem.stream` reads at a position, which those refuse, and `readFile` would
 * never end on an endless one. To Node, position −1 is "wherever it is now".
 */
const readOnwards = (file: File): Stream.Stream<Uint8Array, PlatformError> =>
  Stream.repeatEffect(Effect.zipRight(file.seek(-1, "start"), file.readAlloc(65_536))).pipe(
    Stream.takeWhile(Option.isSome),
    Stream.map(({ value }) => value),
  )

// A stand-in file system may have `stream` and no `open`.
const streamPipe = (fs: FileSystem, path: string): Stream.Stream<Uint8Array, PlatformError> =>
  Stream.unwrapScoped(
    Effect.match(fs.open(path), { onFailure: () => fs.stream(path), onSuccess: readOnwards }),
  )

export const readBytes = (
  path: string,
): Effect.Effect<Uint8Array, FileNotReadable | LimitExceeded, FileSystem> =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const unreadable = (cause: PlatformError): FileNotReadable => notReadable(path, cause)
    // Where `stat` fails, reading says why. That also suits a test's file system with only `readFile`.
    const info = Option.getOrUndefined(yield* Effect.option(fs.stat(path)))
    if (info !== undefined && info.type !== "File")
      return yield* collectBytes(path, Stream.mapError(streamPipe(fs, path), unreadable))
    if (info !== undefined && info.size > maxFileBytes)
      return yield* limitExceeded("file-size", { file: path })
    return yield* Effect.mapError(fs.readFile(path), unreadable)
  })
