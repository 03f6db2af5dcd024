import { SystemError } from "@effect/platform/Error"
import * as FileSystem from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"

export type Files = Record<string, string | Uint8Array>

/** A file system in memory. It sees later changes to `files`. */
export const filesLayer = (files: Files): Layer.Layer<FileSystem.FileSystem> => {
  const readFile = (path: string) =>
    Effect.suspend(() => {
      const content = files[path]
      return content === undefined
        ? Effect.fail(new SystemError({ reason: "NotFound", module: "FileSystem", method: "readFile" }))
        : Effect.succeed(Buffer.from(content))
    })
  return FileSystem.layerNoop({ readFile, stream: (path) => Stream.fromEffect(readFile(path)) })
}

export const withFiles =
  (files: Files) =>
  <A, E>(program: Effect.Effect<A, E, FileSystem.FileSystem>): Effect.Effect<A, E> =>
    Effect.provide(program, filesLayer(files))
