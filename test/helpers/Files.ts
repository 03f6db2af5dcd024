import { posix } from "node:path"
import { type PlatformError, SystemError } from "@effect/platform/Error"
import * as FileSystem from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Option from "effect/Option"

export type Files = Record<string, string | Uint8Array>

/** Only what the library reads of it, hence the cast. */
export const infoOf = (size: number, mtime: Option.Option<Date> = Option.none()): FileSystem.File.Info =>
  ({
    type: "File",
    size: FileSystem.Size(size),
    dev: 1,
    ino: Option.none(),
    mtime,
    birthtime: Option.none(),
  }) as FileSystem.File.Info

/** Only what the library calls on it, hence the cast. */
export const openedFile = (
  stat: Effect.Effect<FileSystem.File.Info, PlatformError>,
  nextPiece: () => Uint8Array | undefined = () => undefined,
): FileSystem.File => {
  const file: Partial<FileSystem.File> = {
    stat,
    seek: () => Effect.void,
    readAlloc: () => Effect.sync(() => Option.fromNullable(nextPiece())),
  }
  return file as FileSystem.File
}

/** A file system in memory. It sees later changes to `files`. */
export const filesLayer = (
  files: Files,
  overrides: Partial<FileSystem.FileSystem> = {},
): Layer.Layer<FileSystem.FileSystem> => {
  const readFile = (path: string) =>
    Effect.suspend(() => {
      const content = files[path]
      return content === undefined
        ? Effect.fail(new SystemError({ reason: "NotFound", module: "FileSystem", method: "readFile" }))
        : Effect.succeed(Buffer.from(content))
    })
  const stat = (path: string) => Effect.map(readFile(path), ({ length }) => infoOf(length))
  const open = (path: string) =>
    Effect.map(readFile(path), (bytes) => {
      const pieces = [bytes]
      return openedFile(stat(path), () => pieces.pop())
    })
  const realPath = (path: string) => Effect.succeed(posix.resolve("/", path))
  return FileSystem.layerNoop({ readFile, stat, open, realPath, ...overrides })
}

export const withFiles =
  (files: Files) =>
  <A, E>(program: Effect.Effect<A, E, FileSystem.FileSystem>): Effect.Effect<A, E> =>
    Effect.provide(program, filesLayer(files))
