// `NodeStream.stdin` dies on a read error, and takes a directory for an empty file.

import { createReadStream, fstatSync } from "node:fs"
import { type PlatformError, SystemError } from "@effect/platform/Error"
import * as NodeStream from "@effect/platform-node/NodeStream"
import type * as Stream from "effect/Stream"

export const standardInput: Stream.Stream<Uint8Array, PlatformError> = NodeStream.fromReadable(
  () => (fstatSync(0).isDirectory() ? createReadStream("", { fd: 0 }) : process.stdin),
  (cause) =>
    new SystemError({
      reason: "Unknown",
      module: "Stream",
      method: "stdin",
      description: cause instanceof Error ? cause.message : String(cause),
    }),
)
