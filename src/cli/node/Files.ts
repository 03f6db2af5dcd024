// `NodeFileSystem` knows no `-`, cannot stream a pipe, and would add about 15% to a short run by being loaded.

import { createReadStream, existsSync, fstatSync, readFileSync, statSync } from "node:fs"
import type { Readable } from "node:stream"
import * as Effect from "effect/Effect"
import { FileNotReadable, limitExceeded } from "../../domain/Errors.js"
import { maxFileBytes } from "../../domain/Limits.js"
import { concat } from "../../text/Bytes.js"
import type { Input } from "../Io.js"

const reasons: Readonly<Record<string, FileNotReadable["reason"]>> = {
  ENOENT: "NotFound",
  EACCES: "PermissionDenied",
  EISDIR: "Directory",
}

const unreadable =
  (file: string) =>
  (cause: unknown): FileNotReadable => {
    const reason = cause instanceof Error && "code" in cause ? reasons[String(cause.code)] : undefined
    return new FileNotReadable({
      file,
      reason: reason ?? "Other",
      detail: cause instanceof Error ? cause.message : String(cause),
    })
  }

// For a directory, `process.stdin` would pass for an empty file.
const standardInput = (): Readable =>
  fstatSync(0).isDirectory() ? createReadStream("", { fd: 0 }) : process.stdin

/** `onNamedPipe` is told when one is opened by its path, because such a read cannot be cancelled. */
export const nodeInput = (onNamedPipe: () => void): Input => {
  const open = (path: string): Readable => {
    if (path === "-") return standardInput()
    if (existsSync(path) && !statSync(path).isFile()) onNamedPipe()
    return createReadStream(path)
  }

  /** Gives `undefined` past the limit, and reads no further. */
  const readAll = async (path: string): Promise<Uint8Array | undefined> => {
    const info = path === "-" ? undefined : statSync(path)
    if (info?.isFile()) return info.size > maxFileBytes ? undefined : readFileSync(path)
    const pieces: Array<Uint8Array> = []
    let size = 0
    for await (const piece of open(path)) {
      size += piece.length
      if (size > maxFileBytes) return undefined
      pieces.push(piece)
    }
    return concat(pieces)
  }

  return {
    read: (file) =>
      Effect.flatMap(Effect.tryPromise({ try: () => readAll(file), catch: unreadable(file) }), (bytes) =>
        bytes === undefined ? limitExceeded("file-size", { file }) : Effect.succeed(bytes),
      ),
    stream: (file) =>
      Effect.map(
        Effect.promise(() => import("./Streams.js")),
        ({ streamOf }) => streamOf(() => open(file), unreadable(file)),
      ),
  }
}
