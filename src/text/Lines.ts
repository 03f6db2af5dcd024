// Splits bytes into lines before decoding them, so that one long or damaged line costs only itself.

import * as Chunk from "effect/Chunk"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { type InvalidEncoding, type LimitExceeded, limitExceeded } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import { concat, copyOf } from "./Bytes.js"
import { decodeText, detectEncoding, type Encoding } from "./Encoding.js"
import { carriageReturn, isLineEnd, lineFeed } from "./Positions.js"

export interface Line {
  /** Counts from 1. */
  readonly number: number
  readonly text: Either.Either<string, InvalidEncoding | LimitExceeded>
}

const maxLineBytes = limits["batch-line-size"].maximum

/** Gives the offset of the next CR or LF, or the length of `bytes`. Ask in rising order. */
const lineEndFinder = (bytes: Uint8Array, encoding: Encoding | undefined): ((from: number) => number) => {
  if (encoding === "utf-16le" || encoding === "utf-16be") {
    const [low, high] = encoding === "utf-16le" ? [0, 1] : [1, 0]
    return (from) => {
      let at = from
      while (at < bytes.length && !(bytes[at + high] === 0 && isLineEnd(bytes[at + low] ?? 0))) at += 2
      return at
    }
  }
  const next = (byte: number, from: number): number => {
    const at = bytes.indexOf(byte, from)
    return at < 0 ? bytes.length : at
  }
  let feedAt = -1
  let returnAt = -1
  return (from) => {
    if (feedAt < from) feedAt = next(lineFeed, from)
    if (returnAt < from) returnAt = next(carriageReturn, from)
    return Math.min(feedAt, returnAt)
  }
}

class Splitter {
  private encoding: Encoding | undefined
  /** Too few bytes to tell the encoding by, or half a UTF-16 unit. */
  private carried: Uint8Array = new Uint8Array()
  private pieces: Array<Uint8Array> = []
  private size = 0
  private number = 1
  private afterCarriageReturn = false
  private lines: Array<Line> = []

  push(chunk: Uint8Array): Array<Line> {
    const all = this.carried.length === 0 ? chunk : concat([this.carried, chunk])
    const isClear = all.length >= 4 || (all.length >= 2 && detectEncoding(all) === "utf-8")
    if (isClear) this.encoding ??= detectEncoding(all)
    const { encoding } = this
    const unit = encoding?.startsWith("utf-16") ? 2 : 1
    const usable = encoding === undefined ? 0 : all.length - (all.length % unit)
    this.carried = copyOf(all.subarray(usable))
    const bytes = all.subarray(0, usable)
    const findLineEnd = lineEndFinder(bytes, encoding)
    for (let start = 0; encoding !== undefined && start < usable; ) {
      const end = findLineEnd(start)
      if (end > start) this.append(end < usable ? bytes.subarray(start, end) : copyOf(bytes.subarray(start)))
      if (end < usable) {
        const isLineFeed = bytes[end] === lineFeed || bytes[end + unit - 1] === lineFeed
        if (!(isLineFeed && this.afterCarriageReturn)) this.endLine(encoding)
        this.afterCarriageReturn = !isLineFeed
      }
      start = end + unit
    }
    return this.lines.splice(0)
  }

  finish(): Array<Line> {
    this.append(this.carried)
    this.endLine(this.encoding ?? detectEncoding(this.carried))
    return this.lines
  }

  private append(piece: Uint8Array): void {
    this.afterCarriageReturn = false
    if (this.size > maxLineBytes) return
    this.size += piece.length
    this.pieces.push(piece)
    // Said at once, because the line may never end.
    if (this.size > maxLineBytes) {
      this.lines.push({ number: this.number, text: Either.left(limitExceeded("batch-line-size")) })
    }
  }

  private endLine(encoding: Encoding): void {
    if (this.size > 0 && this.size <= maxLineBytes) {
      this.lines.push({ number: this.number, text: decodeText(concat(this.pieces), encoding) })
    }
    this.number++
    this.pieces = []
    this.size = 0
  }
}

/** Gives each line that is not empty as soon as it ends, with LF, CRLF or CR. */
export const splitLines = <E, R>(bytes: Stream.Stream<Uint8Array, E, R>): Stream.Stream<Line, E, R> =>
  Stream.suspend(() => {
    const splitter = new Splitter()
    const whole = Stream.mapChunks(bytes, (chunks) =>
      Chunk.unsafeFromArray(Chunk.toReadonlyArray(chunks).flatMap((chunk) => splitter.push(chunk))),
    )
    return Stream.concat(
      whole,
      Stream.suspend(() => Stream.fromIterable(splitter.finish())),
    )
  })
