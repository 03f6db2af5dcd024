import * as Effect from "effect/Effect"
import { type PricedFiles, readAndPrice } from "../../pipeline/PriceFiles.js"
import { type ExplainedCharge, type ExplainedLine, explainerOf } from "../../pricing/Explain.js"
import { quoteChargeToJson, quoteLineToJson, quoteToJson } from "../../report/Json.js"
import { type Call, type Runner, Status } from "../Command.js"
import { discountFile, jsonFile, priceList } from "../Inputs.js"
import { withAdvice } from "../Lists.js"
import { jsonWithList, print } from "../Print.js"
import { explanationTable } from "../views/Explanation.js"

type RowNumberOf = PricedFiles["prices"]["rowNumberOf"]

const explainedChargeToJson = (charge: ExplainedCharge, rowNumberOf: RowNumberOf): object => ({
  ...quoteChargeToJson(charge),
  options: charge.options,
  once: charge.once,
  "for-quantity": charge.forQuantity,
  count: charge.count,
  "sheet-row": rowNumberOf?.(charge.row),
})

const explainedToJson = (line: ExplainedLine, rowNumberOf: RowNumberOf): object => ({
  ...quoteLineToJson(line),
  charges: line.charges?.map((charge) => explainedChargeToJson(charge, rowNumberOf)),
  "artist-markup": line.artistMarkup,
  options: line.options,
  ignored: line.ignored,
  "counted-per": line.countedPer,
  "for-quantity": line.forQuantity,
  count: line.count,
  "sheet-row": rowNumberOf?.(line.row),
})

const linesFor = ({ cart, prices, tree, options, quote }: PricedFiles, flags: Call["flags"]) =>
  Effect.gen(function* () {
    const totals = quoteToJson({ ...quote, lines: [] })
    if (!flags.has("explain"))
      return flags.has("json")
        ? jsonWithList(totals, "lines", quote.lines, quoteLineToJson)
        : [String(quote.total)]
    const explain = yield* explainerOf(tree, cart.value, options)
    return flags.has("json")
      ? jsonWithList(totals, "lines", quote.lines, (line, index) =>
          explainedToJson(explain(line, index), prices.rowNumberOf),
        )
      : explanationTable(quote, explain, prices.rowNumberOf)
  })

export const run: Runner = ({ files: [cart, prices], flags, options }) => {
  const files = { cart: jsonFile(cart), prices: priceList(prices, options), discounts: discountFile(flags) }
  return readAndPrice(files, options, withAdvice).pipe(
    Effect.flatMap((priced) => linesFor(priced, flags)),
    Effect.flatMap(print),
    Effect.as(Status.done),
  )
}
