// The only module that imports jsonc-parser, which the build copies into it.
import { type JSONVisitor, visit } from "jsonc-parser"
import { Edits } from "./Edits.js"
import { Char, endOfString, startOfToken } from "./Tokens.js"

export { printParseErrorCode } from "jsonc-parser"

const longestString = 1 << 20

const isJson = (text: string): boolean => {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** Blanks each huge string that is valid, and ends the text inside one that is not. No offset moves. */
const withoutHugeStrings = (text: string): string => {
  if (text.length <= longestString) return text
  const edits = new Edits(text)
  let at = startOfToken(text, 0)
  // A slash here opens no whole comment, so the parser stops at it.
  while (at < text.length && text.charCodeAt(at) !== Char.slash) {
    const end = text.charCodeAt(at) === Char.quote ? endOfString(text, at) : at + 1
    if (end - at > longestString) {
      if (!isJson(text.slice(at, end))) return edits.result.slice(0, at + longestString)
      edits.replace(at + 1, end - 1, " ".repeat(end - at - 2))
    }
    at = startOfToken(text, end)
  }
  return edits.result
}

/**
 * Walks JSON with comments, whose nesting has been checked. The parser builds a string an escape at a
 * time, so it is spared the huge ones, which would fill the heap.
 */
export const visitJson = (text: string, visitor: JSONVisitor): void =>
  visit(withoutHugeStrings(text), visitor, { allowTrailingComma: true })
