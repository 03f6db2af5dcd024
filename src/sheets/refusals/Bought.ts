// Doubts about what a price buys. `Price (per M)` over $45.00 must not make one envelope cost that.

import { isPricedPer } from "../../domain/Money.js"
import { firstWhere } from "../../domain/Quantities.js"
import { counted, grouped, quoted, quotedInFull } from "../../support/Text.js"
import { cellAt, shownText, textOf } from "../cells/Grid.js"
import type { Entry } from "../layouts/Layout.js"
import { countingThose } from "../layouts/TermCells.js"
import type { Evidence, Stating } from "../money/Evidence.js"
import type { Bought } from "../money/PerWords.js"
import { boughtIn } from "../money/PerWords.js"
import { keepingFractions } from "../money/Problems.js"
import { canKeepFractions } from "../rows/Amounts.js"
import type { Outcome } from "../rows/Outcome.js"
import type { Refuse, SheetProblem } from "../settings/Errors.js"
import type { SheetOptions } from "../settings/Options.js"

/** Words that say it, and the prices that they speak for. */
interface Saying {
  readonly evidence: Evidence
  readonly buys: Bought
  readonly entries: ReadonlyArray<Entry>
}

/** A cell in a priced row speaks for that row, a heading for its section, and a footnote or a title for all. */
const entriesFor = ({ entries, walked }: Outcome, ownRow: number | undefined): ReadonlyArray<Entry> => {
  if (ownRow === undefined) return entries
  const start = firstWhere(entries, ({ row }) => row >= ownRow)
  const reason = walked.passedOver.get(ownRow)
  if (reason === undefined)
    return entries.slice(
      start,
      firstWhere(entries, ({ row }) => row > ownRow),
    )
  if (start === entries.length) return entries
  let end = (entries[start]?.row ?? 0) + 1
  while (end <= (entries.at(-1)?.row ?? 0) && walked.passedOver.get(end) !== "Heading") end++
  return entries.slice(
    start,
    firstWhere(entries, ({ row }) => row >= end),
  )
}

const sayingsIn = (outcome: Outcome, stated: ReadonlyArray<Stating>): Array<Saying> => {
  const { table, options, words, prices, entries } = outcome
  const buysBy = ({ from, text }: Evidence): Bought | undefined => {
    // The values of an option have strokes of their own, as `L/M` does.
    const buys = boughtIn(
      from === "header" && table.layout.across !== undefined ? text.replaceAll("/", " ") : text,
    )
    return (
      buys ?? ((options.pricedPer ?? 1) > 1 && /(?<!\p{L})(?:each|ea)(?!\p{L})/iu.test(text) ? 1 : undefined)
    )
  }
  const ofPrices = [...words.filter(({ from }) => from === "header"), ...prices.shown].flatMap((evidence) => {
    const buys = buysBy(evidence)
    const isAbout = ({ row, column }: Entry): boolean =>
      column === evidence.at.column &&
      (evidence.from === "header" || prices.shown.length === 1 || row === evidence.at.row)
    return buys === undefined ? [] : { evidence, buys, entries: entries.filter(isAbout) }
  })
  const ofOthers = stated.flatMap((evidence) =>
    evidence.buys === undefined
      ? []
      : { evidence, buys: evidence.buys, entries: entriesFor(outcome, evidence.ownRow) },
  )
  return [...ofPrices, ...ofOthers]
}

/** The owner has to have answered for some of its prices, and contradicted it for none. */
const isSettled = ({ buys, entries }: Saying, { pricedPer }: SheetOptions): boolean => {
  const answerOf = ({ terms }: Entry): "Yes" | "No" | "None" => {
    const units = terms?.["priced-per"] ?? pricedPer
    const isMeasured = terms?.["multiplied-by"] !== undefined && (units === undefined || buys === "Measure")
    if (isMeasured || units === 1 || units === buys) return "Yes"
    return units === undefined ? "None" : "No"
  }
  const answers = new Set(entries.filter(({ terms }) => terms?.["priced-as"] === undefined).map(answerOf))
  return answers.size === 0 || (answers.has("Yes") && !answers.has("No"))
}

const problemOf = ({ evidence, buys, entries }: Saying, { entries: all, options }: Outcome): SheetProblem => {
  const { text, position, ignoring } = evidence
  const isForAll = entries.length === all.length
  const believing =
    isForAll && isPricedPer(buys) && buys > 1
      ? [
          {
            purpose: `if every price is for ${grouped(buys)} units`,
            change: { pricedPer: buys, keepFractions: undefined },
          },
        ]
      : []
  const what = buys === "Measure" ? "an area or a length" : counted(buys, "unit")
  const given =
    options.pricedPer === undefined
      ? ""
      : `, but every price was said to be for ${grouped(options.pricedPer)}`
  return {
    reason: "AmbiguousUnit",
    problem: `${quotedInFull(text)} says that a price is for ${what}${given}.`,
    remedy:
      buys === "Measure"
        ? 'If a cart gives the size, name its options in a column "Multiplied by", or in a price book\'s "multiplied-by": width | height.'
        : 'If that holds for only some products, give them a column "Priced per".',
    suggestions: [...believing, countingThose, ...(ignoring ? [ignoring] : [])],
    position,
  }
}

/** One answer mostly settles all such words, so only the first is refused. */
export const refuseBought = (outcome: Outcome, stated: ReadonlyArray<Stating>, refuse: Refuse): void => {
  const open = sayingsIn(outcome, stated).find((saying) => !isSettled(saying, outcome.options))
  if (open) refuse(open.evidence.at.row, open.evidence.at.column, () => problemOf(open, outcome))
}

/** 0.014, shown as `$0.01`. */
export const refuseHiddenFractions = ({ table, options, prices }: Outcome, refuse: Refuse): void => {
  const [first] = prices.roundedOff ?? []
  if (first === undefined || options.decimals !== undefined) return
  const cell = cellAt(table.grid, first)
  refuse(first.row, first.column, () => ({
    reason: "InvalidPrice",
    problem: `The price ${quoted(shownText(cell))} is held as ${textOf(cell).slice(0, 30)}, which is more than 1% off.`,
    remedy: "",
    suggestions: [
      ...(canKeepFractions(table, options) ? [keepingFractions] : []),
      { purpose: "if the prices are meant as they are shown", change: { decimals: prices.decimals } },
    ],
  }))
}
