// What a range of quantities is: how it ends, how ranges overlap, and how they are worded.

import { isPlainObject } from "../support/Objects.js"
import { grouped } from "../support/Text.js"
import { type Budget, isPauseDue, type Work } from "../support/Work.js"
import { isWhole, maxAmount } from "./Money.js"

/** The quantities of a break, as its row gives them. It has one end or both, and both are included. */
export interface ForQuantity {
  /** Without it, or with 0, the break starts at 1. */
  readonly from?: number | undefined
  /** Without it, the break ends before the next one for the same values, or else never. */
  readonly to?: number | undefined
}

/** The quantities that a result is about. Both ends are included, and without `to` there is no end. */
export interface QuantityRange {
  readonly from: number
  readonly to?: number
}

/** A range whose ends are settled. One that never ends goes to `maxAmount`, as far as any count does. */
export interface Range {
  readonly from: number
  readonly to: number
  /** Marks the range of a row that is no break. A break from 1 on has the same ends. */
  readonly isAnyQuantity?: true
}

export interface Ranged {
  readonly range: Range
}

export const anyQuantity: Range = Object.freeze({ from: 1, to: maxAmount, isAnyQuantity: true })

export const isBreak = ({ range }: Ranged): boolean => !range.isAnyQuantity

export const startOf = (given: ForQuantity | undefined): number => given?.from || 1

export const isForQuantity = (value: unknown): value is ForQuantity => {
  if (!isPlainObject(value)) return false
  const ends = Object.entries(value)
  const isEnd = ([name, end]: [string, unknown]) => (name === "from" || name === "to") && isWhole(end)
  return ends.length > 0 && ends.every(isEnd) && startOf(value) <= Number(value.to ?? maxAmount)
}

/** The index of the first item that passes a test which all later ones pass too, or else the length. */
export const firstWhere = <A>(items: ReadonlyArray<A>, test: (item: A) => boolean): number => {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    // The cast holds because `middle` is below the length.
    if (test(items[middle] as A)) high = middle
    else low = middle + 1
  }
  return low
}

/** `starts` are in order, and are those of all the rows that can end this one. A settled `Range` stays as it is. */
const closed = (given: ForQuantity | undefined, starts: ReadonlyArray<number>): Range => {
  const from = startOf(given)
  const next = starts[firstWhere(starts, (start) => start > from)]
  const isForAny = given === undefined ? next === undefined : "isAnyQuantity" in given
  if (isForAny) return anyQuantity
  return { from, to: given?.to ?? (next === undefined ? maxAmount : next - 1) }
}

/** The range of each row. One that gives no end ends before the next greater start among those with the same key. */
export function* rangesOf<A>(
  rows: ReadonlyArray<A>,
  givenBy: (row: A) => ForQuantity | undefined,
  keyOf: (row: A) => string,
): Work<Array<Range>> {
  const startsByKey = new Map<string, Array<number>>()
  const startsByRow: Array<Array<number>> = []
  for (const row of rows) {
    const key = keyOf(row)
    const starts = startsByKey.get(key) ?? []
    if (starts.push(startOf(givenBy(row))) === 1) startsByKey.set(key, starts)
    if (isPauseDue(startsByRow.push(starts))) yield
  }
  for (const starts of startsByKey.values()) starts.sort((a, b) => a - b)
  return rows.map((row, index) => closed(givenBy(row), startsByRow[index] ?? []))
}

/** The same for lists that have the same values, in any order and however often. */
export const keyOfValues = (lists: ReadonlyArray<ReadonlyArray<string>>): string =>
  JSON.stringify(lists.map((values) => (values.length === 1 ? values : [...new Set(values)].sort())))

export const covers = ({ from, to }: Range, count: number): boolean => from <= count && count <= to

export const sharedBy = (a: Range, b: Range): Range | undefined => {
  const [from, to] = [Math.max(a.from, b.from), Math.min(a.to, b.to)]
  return from <= to ? { from, to } : undefined
}

/** A ladder is in order, and its ranges do not overlap. */
export type Ladder<A extends Ranged = Ranged> = ReadonlyArray<A>

export const stepAt = <A extends Ranged>(ladder: Ladder<A>, count: number): A | undefined => {
  const step = ladder[firstWhere(ladder, ({ range }) => range.to >= count)]
  return step && covers(step.range, count) ? step : undefined
}

/** The stretches between all these ends, in order. No item starts or ends inside one. */
export const stretchesOf = (items: ReadonlyArray<Ranged>): Array<Range> => {
  const cuts = new Set<number>()
  for (const { range } of items) cuts.add(range.from).add(range.to + 1)
  const starts = [...cuts].sort((a, b) => a - b)
  return starts.slice(1).map((next, index) => ({ from: starts[index] ?? 1, to: next - 1 }))
}

/** A step for each run of stretches that touch and have the same outcome. `undefined` leaves a gap. */
const runsOf = <A>(
  stretches: ReadonlyArray<Range>,
  outcomeAt: (stretch: Range, index: number) => A | undefined,
  isSame: (a: A, b: A) => boolean = Object.is,
): Ladder<Ranged & { readonly outcome: A }> => {
  const runs: Array<{ range: Range; readonly outcome: A }> = []
  stretches.forEach((range, index) => {
    const outcome = outcomeAt(range, index)
    if (outcome === undefined) return
    const last = runs.at(-1)
    const goesOn = last !== undefined && last.range.to + 1 === range.from && isSame(last.outcome, outcome)
    if (goesOn) last.range = { from: last.range.from, to: range.to }
    else runs.push({ range, outcome })
  })
  return runs
}

/**
 * Gives each quantity to the first item that covers it, and tells of each later one that does. An item that loses
 * some of its quantities is copied with those that it keeps.
 */
export const ladderOf = <A extends Ranged>(
  items: ReadonlyArray<A>,
  onOverlap: (item: A, first: A) => void,
  budget: Budget,
): Ladder<A> => {
  const stretches = stretchesOf(items)
  const firsts = new Array<A | undefined>(stretches.length)
  for (const item of items) {
    if (budget.isExhausted) break
    const start = firstWhere(stretches, ({ from }) => from >= item.range.from)
    const end = firstWhere(stretches, ({ from }) => from > item.range.to)
    budget.spend(end - start - 1)
    for (let at = start; at < end; at++) {
      const first = firsts[at]
      if (first === undefined) firsts[at] = item
      else onOverlap(item, first)
    }
  }
  return runsOf(stretches, (_, at) => firsts[at]).map(({ range, outcome: item }) =>
    range.from === item.range.from && range.to === item.range.to ? item : { ...item, range },
  )
}

/** Walks two ladders together. `compare` sees the step of each for a stretch, if it has one. */
export const sideBySide = <A extends Ranged, B>(
  ladders: readonly [Ladder<A>, Ladder<A>],
  compare: (first: A | undefined, second: A | undefined) => B | undefined,
  isSame?: (a: B, b: B) => boolean,
): Ladder<Ranged & { readonly outcome: B }> =>
  runsOf(
    stretchesOf(ladders.flat()),
    ({ from }) => compare(stepAt(ladders[0], from), stepAt(ladders[1], from)),
    isSame,
  )

/** All that a ladder covers, in as few ranges as can be. */
export const coveredBy = (ladder: Ladder): Array<Range> =>
  runsOf(
    ladder.map(({ range }) => range),
    () => true,
  ).map(({ range }) => range)

/** Below the first step and above the last there is no gap. */
export const gapsIn = (ladder: Ladder): Array<Range> =>
  ladder.slice(1).flatMap(({ range }, index) => {
    const from = (ladder[index]?.range.to ?? 0) + 1
    return from < range.from ? { from, to: range.from - 1 } : []
  })

export const asResult = ({ from, to }: Range): QuantityRange => (to === maxAmount ? { from } : { from, to })

/** `12-47` or `48+`. */
export const labelOf = ({ from, to }: QuantityRange): string =>
  to === undefined ? `${from}+` : `${from}-${to}`

/** `12 to 47`, `48 or more`, or `12` for just that. */
export const describeRange = ({ from, to }: QuantityRange): string => {
  if (to === undefined) return `${grouped(from)} or more`
  return from === to ? grouped(from) : `${grouped(from)} to ${grouped(to)}`
}

/** ` for 12 to 47 units`, to follow a product or a price. Without a range it is empty. */
export const forUnits = (range: QuantityRange | undefined): string =>
  range === undefined ? "" : ` for ${describeRange(range)} unit${range.to === 1 ? "" : "s"}`

/** Which end to change so that two breaks no longer overlap. `names` are those of their rows. */
export const overlapRemedy = (
  ranges: readonly [QuantityRange, QuantityRange],
  names: readonly [string, string],
): string => {
  const first = { to: maxAmount, ...ranges[0], name: names[0] }
  const second = { to: maxAmount, ...ranges[1], name: names[1] }
  const isFirstLower = first.from === second.from ? first.to <= second.to : first.from < second.from
  const [lower, upper] = isFirstLower ? [first, second] : [second, first]
  const changes = [
    ...(lower.from < upper.from ? [`end ${lower.name} at ${upper.from - 1}`] : []),
    ...(lower.to < upper.to ? [`start ${upper.name} at ${lower.to + 1}`] : []),
  ]
  if (changes.length === 0)
    return `Both start at ${lower.from}, so change the start of one, or take the combination out of it.`
  // Rows for the same values would have ended it, so it has values that the other lacks, or the other way round.
  const caution =
    lower.to === maxAmount
      ? " A row without an end is ended only by one that lists the same values, so give each value a break from there on."
      : ""
  return `Both ends are included, so ${changes.join(", or ")}.${caution}`
}

/** `1200`, or `1200 per 1,000` for a price that buys many units. */
export const describePrice = (cents: number | null, pricedPer = 1): string =>
  pricedPer === 1 ? String(cents) : `${cents} per ${grouped(pricedPer)}`
