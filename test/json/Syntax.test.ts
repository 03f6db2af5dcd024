import { describe, expect, it } from "@effect/vitest"
import { Source } from "cart-pricer"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as fc from "effect/FastCheck"
import { type ParseError, parse as parseJsonc } from "jsonc-parser"

const refusal = (content: string | Uint8Array) => Effect.runSync(Effect.flip(Source.parse("f", content)))

describe("syntax", () => {
  it.each([
    ["", "Empty", "empty", 1],
    [" // nothing", "Empty", "empty", 12],
    ['[{"a": 1}\n', "CutOff", "cut off", 10],
    ['[{"a": "x', "CutOff", "cut off", 8],
    ["[tru", "CutOff", "cut off", 2],
    ["[] /* open", "CutOff", "cut off", 4],
    ["[]\n[]", "JsonLines", "JSON Lines", 1],
    ["product-type,quantity\nmug,1", "Csv", "CSV", 1],
    ['"product-type";"quantity"\n', "Csv", "CSV", 15],
    ["```json\n[]\n```", "Syntax", "Markdown", 1],
    ["[1 2]", "Syntax", 'Expected a comma or a closing bracket, but found "2"', 4],
    ['[{"a" "b"}]', "Syntax", "Expected a colon, but found text", 7],
    ["[,]", "Syntax", "Expected a value", 2],
    ["[1,,]", "Syntax", "Expected a value", 4],
    ["[01]", "Syntax", "cannot start with 0", 3],
    ["['a']", "Syntax", "straight double quotes", 2],
    ["[“a”]", "Syntax", "straight double quotes", 2],
    ["[\u00a0]", "Syntax", "special space", 2],
    ['["a\n]', "Syntax", "no closing quote", 2],
    ['["C:\\x"]', "Syntax", "unknown escape", 2],
  ])("refuses %j as %s", (text, reason, words, column) => {
    const error = refusal(text)
    expect(error).toMatchObject({ _tag: "InvalidJson", reason, position: { column } })
    expect(error.message).toContain(words)
  })

  it("finds a fault after a huge string, or in one", () => {
    const escapes = "\\n".repeat(9_000_000)
    expect(refusal(`["${escapes}" 1]`)).toMatchObject({ reason: "Syntax", position: { column: 18_000_005 } })
    expect(refusal(`[1, "${escapes}`)).toMatchObject({ position: { column: 5 } })
  })

  const token = fc.constantFrom(
    ..."[[]]{},,:/ \n12",
    '"a":',
    '"//"',
    '"\\\\"',
    '"\\",]"',
    "/*,*/",
    "//]\n",
    "null",
  )
  it.prop(
    "takes exactly what another parser of JSON with comments does",
    [fc.array(token, { maxLength: 7 }).map((tokens) => `[${tokens.join("")}]`)],
    ([text]) => {
      const faults: Array<ParseError> = []
      const expected: unknown = parseJsonc(text, faults, { allowTrailingComma: true })
      const source = Either.getOrUndefined(Effect.runSync(Effect.either(Source.parse("f", text))))
      expect(source?.value).toEqual(faults.length === 0 ? expected : undefined)
    },
    { fastCheck: { numRuns: 10_000 } },
  )
})
