import { createReadStream, existsSync, fstatSync, statSync } from "node:fs"
import type { Readable } from "node:stream"
import { SystemError } from "@effect/platform/Error"
import { type File, FileSystem, Size } from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodeStream from "@effect/platform-node/NodeStream"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"

const readFailure = (path: string, cause: unknown): SystemError => {
  const code = cause instanceof Error && "code" in cause && cause.code
  return new SystemError({
    reason: code === "ENOENT" ? "NotFound" : code === "EACCES" ? "PermissionDenied" : "Unknown",
    module: "FileSystem",
    method: "stream",
    pathOrDescriptor: path,
    description: cause instanceof Error ? cause.message : String(cause),
  })
}

const pipeInfo: File.Info = {
  type: "FIFO",
  size: Size(0),
  dev: 0,
  mode: 0,
  mtime: Option.none(),
  atime: Option.none(),
  birthtime: Option.none(),
  ino: Option.none(),
  nlink: Option.none(),
  uid: Option.none(),
  gid: Option.none(),
  rdev: Option.none(),
  blksize: Option.none(),
  blocks: Option.none(),
}

// For a directory, `process.stdin` would pass for an empty file.
const standardInput = (): Readable =>
  fstatSync(0).isDirectory() ? createReadStream("", { fd: 0 }) : process.stdin

const isRegular = (path: string): boolean => path !== "-" && (!existsSync(path) || statSync(path).isFile())

/**
 * Node's file system with `-` as standard input, and with streams that can read a pipe.
 * `onNamedPipe` is told when one is opened by its path, because such a read cannot be cancelled.
 */
export const fileSystemLayer = (onNamedPipe: () => void): Layer.Layer<FileSystem> => {
  const open = (path: string): Readable => {
    if (path === "-") return standardInput()
    if (!isRegular(path)) onNamedPipe()
    return createReadStream(path)
  }
  const extend = (fs: FileSystem): FileSystem => ({
    ...fs,
    stat: (path) => (path === "-" ? Effect.succeed(pipeInfo) : fs.stat(path)),
    // What cannot be opened is streamed.
    open: (path, options) =>
      isRegular(path) ? fs.open(path, options) : readFailure(path, "not a regular file"),
    stream: (path) =>
      NodeStream.fromReadable(
        () => open(path),
        (cause) => readFailure(path, cause),
      ),
  })
  return Layer.provide(Layer.effect(FileSystem, Effect.map(FileSystem, extend)), NodeFileSystem.layer)
}
