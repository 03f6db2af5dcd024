// Says why a text is not JSON. It runs only after `JSON.parse` has refused it.

import { InvalidJson } from "../domain/Errors.js"
import { quoted } from "../support/Text.js"
import { positionFinder } from "../text/Positions.js"
import { isOpening, startOfToken } from "./Tokens.js"
import { firstSlip, type Slip } from "./Visit.js"

type Diagnosis = readonly [reason: InvalidJson["reason"], problem: string, remedy: string]

const expectations: Readonly<Record<string, readonly [wanted: string, remedy: string]>> = {
  PropertyNameExpected: ["a field name", "Write a name in double quotes, or close the object with }."],
  ValueExpected: ["a value", "Add the value, or remove what is left over."],
  ColonExpected: ["a colon", "Put a colon between the name and its value."],
  CommaExpected: ["a comma or a closing bracket", "Put a comma between items, and close each [ and {."],
  EndOfFileExpected: ["the end of the file", "Remove what follows the JSON, or move it inside the list."],
}

const badText: Readonly<Record<string, readonly [problem: string, remedy: string]>> = {
  UnexpectedEndOfString: ["This text has no closing quote.", 'End it with " on the same line.'],
  InvalidCharacter: ["This text holds a raw control character.", "Remove it, or escape it: a tab is \\t."],
  InvalidEscapeCharacter: ["This text holds an unknown escape.", "Write a backslash as \\\\."],
  InvalidUnicode: ["This text holds a broken \\u escape.", "Follow \\u with four hexadecimal digits."],
  UnexpectedEndOfNumber: ["This number is unfinished.", "Write it in digits, such as 20."],
}

const diagnose = (text: string, { code, start, end, isInside }: Slip): Diagnosis => {
  const first = startOfToken(text, 0)
  if (text.slice(first).trim() === "") {
    return ["Empty", "The file is empty.", "Write a JSON list. An empty one is []."]
  }
  if (text.startsWith("```", first)) {
    return ["Syntax", "This is a Markdown code fence, not JSON.", "Remove the lines of backticks."]
  }
  const opens = isOpening(text.charCodeAt(first))
  if (!opens && /^(?:[^\r\n{[]*[\r\n]+){0,3}[^\r\n{[]*[,;\t]/.test(text.slice(first, first + 300))) {
    return [
      "Csv",
      "This looks like CSV, not JSON.",
      "Export it as a JSON list with one object for each row. The command takes a price list as CSV too, unless it is named .json.",
    ]
  }
  const token = text.slice(start, end)
  if (opens && code === "EndOfFileExpected" && isOpening(token.charCodeAt(0))) {
    const remedy = "Join them into one list. To price one cart a line, use the batch command."
    return ["JsonLines", "This looks like JSON Lines: a second value follows the first.", remedy]
  }
  const endsInsideToken = end >= text.trimEnd().length && !/[\]}]\s*$/.test(token.slice(-100))
  if (token === "" || code === "UnexpectedEndOfComment" || (isInside && endsInsideToken)) {
    const remedy = "Copy or export it again, or close what is open."
    return ["CutOff", "The JSON is cut off: it ends before it is complete.", remedy]
  }
  if (/^0\d$/.test(text.slice(start - 1, start + 1))) {
    return ["Syntax", "A number cannot start with 0.", "Remove the zero, or put the value in quotes."]
  }
  const [problem, remedy] = badText[code] ?? unexpected(code, token)
  return ["Syntax", problem, remedy]
}

const unexpected = (code: string, token: string): readonly [problem: string, remedy: string] => {
  const found = token.startsWith('"') ? "text" : quoted(token)
  const [wanted, remedy] = expectations[code] ?? []
  if (wanted !== undefined && remedy !== undefined) return [`Expected ${wanted}, but found ${found}.`, remedy]
  const advice = /^\s/.test(token)
    ? "Replace this special space with a plain one."
    : 'Put names and text in straight double quotes ("), and write numbers in plain digits.'
  return [`${found} is not JSON.`, advice]
}

export const syntaxError = (text: string): InvalidJson => {
  const slip = firstSlip(text)
  const [reason, problem, remedy] = diagnose(text, slip)
  // The end of a cut-off file is shown where its text ends, not on the blank line after it.
  const last = reason === "Syntax" ? text.length : text.trimEnd().length
  const position = positionFinder(text)(Math.min(slip.start, last), Math.min(slip.end, last))
  return new InvalidJson({ reason, problem, remedy, position })
}
