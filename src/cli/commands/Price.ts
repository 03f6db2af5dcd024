import * as Effect from "effect/Effect"
import type { Quote, QuoteLine } from "../../domain/Model.js"
import type { Price } from "../../pipeline/PriceFiles.js"
import { readAndPrice } from "../../pipeline/PriceFiles.js"
import { type Explainer, priceToExplain } from "../../pricing/Explain.js"
import { priceCartAll } from "../../pricing/Price.js"
import { explainedLineToJson } from "../../report/ExplainedJson.js"
import { quoteLineToJson, quoteToJson } from "../../report/Json.js"
import type { Source } from "../../text/Source.js"
import { type Runner, Status } from "../Command.js"
import { discountFile, jsonFile } from "../Inputs.js"
import { withAdvice } from "../Lists.js"
import { jsonWithList, print } from "../Print.js"
import { withLists } from "../SharedFlags.js"
import { explanationTable } from "../views/Explanation.js"

const asJson = (quote: Quote, lineToJson: (line: QuoteLine, index: number) => object): Iterable<string> =>
  jsonWithList(quoteToJson({ ...quote, lines: [] }), "lines", quote.lines, lineToJson)

const explained = (quote: Quote, explain: Explainer, list: Source, isJson: boolean): Iterable<string> =>
  isJson
    ? asJson(quote, (line, index) => explainedLineToJson(explain(line, index), list))
    : explanationTable(quote, explain, list)

export const run: Runner = ({ files: [cart, list], flags, options }) =>
  Effect.gen(function* () {
    const priced = <A>(price: Price<A>) =>
      withLists([list], options, ([prices]) =>
        readAndPrice(
          { cart: jsonFile(cart), prices, discounts: discountFile(flags) },
          options,
          price,
          withAdvice,
        ),
      )
    if (flags.has("explain")) {
      const {
        prices,
        quote: { quote, explain },
      } = yield* priced(priceToExplain)
      yield* print(explained(quote, explain, prices, flags.has("json")))
    } else {
      const { quote } = yield* priced(priceCartAll)
      yield* print(flags.has("json") ? asJson(quote, quoteLineToJson) : [String(quote.total)])
    }
    return Status.done
  })
