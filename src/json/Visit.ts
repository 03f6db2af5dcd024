// What `jsonc-parser` finds in a text: its first syntax error, and where the members of a value stand.

import { type JSONVisitor, printParseErrorCode, visit } from "./Jsonc.js"
import { endOfString } from "./Tokens.js"

/** The offsets at which a part of a text starts and ends. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface Slip extends Span {
  /** The parser's name for it, such as `CommaExpected`. */
  readonly code: string
  /** Whether a list or an object is open there. */
  readonly isInside: boolean
}

/** `visit` can be left early only by a throw. */
const stop = (): never => {
  throw stop
}

const longestString = 1 << 24

/** The parser joins a string escape by escape, so one of hundreds of megabytes would fill the heap. */
const withLongStringsBlanked = (text: string): string => {
  let blanked = text
  for (let start = text.indexOf('"'); start >= 0 && text.length - start > longestString; ) {
    const end = endOfString(text, start)
    if (end - start > longestString)
      blanked = blanked.slice(0, start + 1).padEnd(end - 1, "_") + text.slice(end - 1)
    start = text.indexOf('"', end)
  }
  return blanked
}

const visitUntilStopped = (text: string, visitor: JSONVisitor): void => {
  try {
    visit(withLongStringsBlanked(text), visitor, { allowTrailingComma: true })
  } catch (thrown) {
    if (thrown !== stop) throw thrown
  }
}

/** It stops there, since what follows has not been held to the limit on nesting. */
export const firstSlip = (text: string): Slip => {
  let depth = 0
  let slip: Slip = { code: "", start: text.length, end: text.length, isInside: false }
  const [open, close] = [() => void depth++, () => void depth--]
  visitUntilStopped(text, {
    onArrayBegin: open,
    onObjectBegin: open,
    onArrayEnd: close,
    onObjectEnd: close,
    onError: (code, start, length) => {
      slip = { code: printParseErrorCode(code), start, end: start + length, isInside: depth > 0 }
      stop()
    },
  })
  return slip
}

/** In valid JSON, visits each item of a list or value of an object, while `onMember` gives true. */
export const forEachMember = (
  text: string,
  parent: Span,
  onMember: (key: string | number, member: Span) => boolean,
): void => {
  let name: string | undefined
  let index = 0
  let isInside = false
  let opened: number | undefined
  const member = (start: number, end: number): void => {
    opened = undefined
    if (!onMember(name ?? index++, { start: parent.start + start, end: parent.start + end })) stop()
  }
  // False keeps the parser quiet until the end of a list or an object.
  const open = (start: number): boolean => {
    if (isInside) opened = start
    isInside = true
    return opened === undefined
  }
  const close = (start: number): void => (opened === undefined ? undefined : member(opened, start + 1))
  visitUntilStopped(text.slice(parent.start, parent.end), {
    onArrayBegin: open,
    onObjectBegin: open,
    onArrayEnd: close,
    onObjectEnd: close,
    onObjectProperty: (key) => {
      name = key
    },
    onLiteralValue: (_, start, length) => (isInside ? member(start, start + length) : undefined),
  })
}
