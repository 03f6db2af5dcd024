import { Parser } from "saxen"
import type { Budget, Work } from "../../support/Work.js"
import { concat } from "../../text/Bytes.js"
import { detectEncoding } from "../../text/Encoding.js"

export type Attributes = Readonly<Record<string, string | undefined>>

/** Names come without their prefix. Attributes are parsed on demand, and their entities are not decoded. */
export interface XmlVisitor {
  readonly open: (name: string, attributes: () => Attributes) => void
  /** `text` is what the element holds after its last child. */
  readonly close?: (name: string, text: string) => void
}

const entities: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }

// `&amp;`, `&#233;` and `&#xE9;`. saxen's own decoder breaks characters past U+FFFF.
export const decodeEntities = (text: string): string =>
  text.includes("&")
    ? text.replace(
        /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
        (whole, name?: string, code?: string) => {
          const point = Number(`0${code}`)
          return entities[name ?? ""] ?? (point <= 0x10ffff ? String.fromCodePoint(point) : whole)
        },
      )
    : text

const withoutPrefix = (name: string): string => (name.length > 2 ? name.slice(name.indexOf(":") + 1) : name)

// A cell holds at most 32,767 characters, and a workbook nests a dozen levels.
const longestText = 1 << 22
const endOfTag = 0x3e
const deepest = 64
const sliceSize = 1 << 18

/** Whether the XML was whole. It gives up once `isOver` says so. */
export function* visitXml(
  pieces: ReadonlyArray<Uint8Array>,
  visitor: XmlVisitor,
  tags: Budget,
  isOver: () => boolean,
): Work<boolean> {
  let isBroken = false
  let depth = 0
  let sinceTag = 0
  let text = ""
  const parser = new Parser()
    .on("error", () => {
      isBroken = true
    })
    // saxen drops an attribute that it cannot read, which may be a cell's type. Text around the root is harmless.
    .on("warn", () => {
      isBroken ||= depth > 0
    })
    .on("openTag", (name, attributes) => {
      depth++
      tags.spend(1)
      sinceTag = 0
      text = ""
      visitor.open(withoutPrefix(name), attributes)
    })
    .on("closeTag", (name) => {
      depth--
      visitor.close?.(withoutPrefix(name), text)
      text = ""
    })
    .on("text", (found) => {
      text += decodeEntities(found)
    })
    .on("cdata", (found) => {
      text += found
    })
  const encoding = detectEncoding(pieces[0] ?? new Uint8Array())
  const isUtf16 = encoding.startsWith("utf-16")
  const decoder = new TextDecoder(isUtf16 ? encoding : "utf-8")
  let carried: Uint8Array = new Uint8Array()
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += sliceSize) {
      const bytes = concat([carried, piece.subarray(at, at + sliceSize)])
      sinceTag += bytes.length - carried.length
      // Each slice ends with a tag. So no character or tag is cut in two, and mending those would be slow.
      const end = isUtf16 ? bytes.length : bytes.lastIndexOf(endOfTag) + 1
      carried = bytes.subarray(end)
      parser.write(decoder.decode(bytes.subarray(0, end), { stream: isUtf16 }))
      if (isBroken || depth > deepest || sinceTag > longestText || isOver()) return false
      yield
    }
  }
  parser.end()
  return !isBroken
}
