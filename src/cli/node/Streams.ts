import type { Readable } from "node:stream"
import * as NodeStream from "@effect/platform-node/NodeStream"
import type * as Stream from "effect/Stream"

export const streamOf = <E>(
  open: () => Readable,
  onError: (cause: unknown) => E,
): Stream.Stream<Uint8Array, E> => NodeStream.fromReadable(open, onError)
