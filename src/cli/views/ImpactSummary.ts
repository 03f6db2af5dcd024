import type { ProductImpact } from "../../analysis/Impact.js"
import type { Impact } from "../../pipeline/streams/Impact.js"
import { keepStart, padToWidth, widthOf, wrap } from "../../report/Columns.js"
import { counted, grouped } from "../../support/Text.js"
import { changeFigures } from "./Changes.js"
import { pageWidth, productOf } from "./Explanation.js"

const mostShown = 10

/** The first column is text, and the others are figures. */
const table = (rows: ReadonlyArray<ReadonlyArray<string>>): Array<string> => {
  const widths = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, column) =>
    Math.max(...rows.map((row) => widthOf(row[column] ?? ""))),
  )
  return rows.map((row) =>
    widths
      .map((width, column) =>
        column === 0 ? padToWidth(row[0] ?? "", width) : (row[column] ?? "").padStart(width),
      )
      .join("  "),
  )
}

const summary = ({ old, new: now, ...counts }: Impact): Array<string> => {
  const sums = [
    ["Total", "total"],
    ["Base prices", "baseTotal"],
    ["Artists earn", "markupTotal"],
    ["Discounts", "discountTotal"],
    ["Charges", "chargeTotal"],
  ] as const
  const outcomes = `${counted(counts.carts, "cart")}: ${grouped(counts.compared)} compared (${grouped(counts.changed)} changed), ${grouped(counts.lost)} lost, ${grouped(counts.gained)} gained, ${grouped(counts.failed)} failed.`
  const rows = sums.flatMap(([label, sum]) => {
    const [was, is] = [old[sum], now[sum]]
    return was === undefined || is === undefined
      ? []
      : [[label, String(was), String(is), ...changeFigures(was, is)]]
  })
  return [
    ...wrap(outcomes.split(" "), pageWidth),
    "",
    ...table([["In cents", "Old", "New", "Change"], ...rows]),
  ]
}

/** Each bar grows from an axis: to the left for less, and to the right for more. */
const movers = (products: ReadonlyArray<ProductImpact>): Array<string> => {
  const moved = products.filter((product) => product.old !== product.new)
  const shown = moved.slice(0, mostShown)
  if (shown.length === 0) return []
  const labels = table(
    shown.map((product) => [productOf(product), ...changeFigures(product.old, product.new)]),
  )
  const changes = shown.map((product) => product.new - product.old)
  const down = -Math.min(0, ...changes)
  const up = Math.max(0, ...changes)
  // Each side may round up by a column.
  const room = Math.min(40, pageWidth - widthOf(labels[0] ?? "") - "  |".length - 2)
  const lengthOf = (cents: number): number =>
    cents > 0 ? Math.max(1, Math.round((room * cents) / (down + up))) : 0
  const bars = changes.map(
    (change, index) =>
      `${labels[index]}  ${"█".repeat(lengthOf(-change)).padStart(lengthOf(down))}|${"█".repeat(lengthOf(change))}`,
  )
  const rest = moved.length - shown.length
  return [
    "",
    "Products that moved most",
    ...bars,
    ...(rest > 0 ? [`And ${counted(rest, "more product")}.`] : []),
  ]
}

const losses = ({ lost, lossCauses }: Impact): Array<string> => {
  if (lost === 0) return []
  const shown = lossCauses.slice(0, mostShown)
  const rest = shown.reduce((left, { carts }) => left - carts, lost)
  const margin = grouped(lost).length
  const lines = [...shown, ...(rest > 0 ? [{ carts: rest, problem: "Other causes." }] : [])].flatMap(
    ({ carts, problem }) =>
      wrap(problem.split(" "), pageWidth - margin - 2).map((text, index) =>
        keepStart(`${(index === 0 ? grouped(carts) : "").padStart(margin)}  ${text}`, pageWidth),
      ),
  )
  return ["", "Lost carts, by cause", ...lines]
}

export const impactSummary = (impact: Impact): Array<string> =>
  [...summary(impact), ...movers(impact.products), ...losses(impact)].map((line) => line.trimEnd())
