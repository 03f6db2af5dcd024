import * as Effect from "effect/Effect"
import type { CartLine, QuoteLine } from "../../domain/Model.js"
import { type PricedFiles, readAndPrice } from "../../pipeline/PriceFiles.js"
import { type ExplainedLine, explainLine } from "../../pricing/Explain.js"
import { quoteLineToJson, quoteToJson } from "../../report/Json.js"
import { type Call, type Runner, Status } from "../Command.js"
import { jsonFile, priceList } from "../Inputs.js"
import { withAdvice } from "../Lists.js"
import { jsonWithList, print } from "../Print.js"
import { explanationTable } from "../views/Explanation.js"

const explainedToJson = (line: ExplainedLine, sheetRow: number | undefined): object => ({
  ...quoteLineToJson(line),
  "artist-markup": line.artistMarkup,
  options: line.options,
  ignored: line.ignored,
  "sheet-row": sheetRow,
})

const linesFor = ({ cart, prices, tree, quote }: PricedFiles, flags: Call["flags"]): Iterable<string> => {
  // Lines are explained as they are printed, so that a huge cart is not held twice.
  const explain = (line: QuoteLine, index: number): ExplainedLine =>
    // The cast holds because a quote has one line for each of its cart's.
    explainLine(tree, cart.value[index] as CartLine, line)
  if (!flags.has("json"))
    return flags.has("explain") ? explanationTable(quote, explain, prices.rowNumberOf) : [String(quote.total)]
  return jsonWithList(quoteToJson({ ...quote, lines: [] }), "lines", quote.lines, (line, index) =>
    flags.has("explain")
      ? explainedToJson(explain(line, index), prices.rowNumberOf?.(line.row))
      : quoteLineToJson(line),
  )
}

export const run: Runner = ({ files: [cart, prices], flags, options }) =>
  readAndPrice(jsonFile(cart), priceList(prices, options), options, withAdvice).pipe(
    Effect.flatMap((priced) => print(linesFor(priced, flags))),
    Effect.as(Status.done),
  )
