// A column such as Stock is read as an option, and `S,M,L` as one value. Carts then fail, though the sheet is at fault.
// A batch keeps this advice for as long as it runs, so it holds the list's rows and, unless an option may be breaks,
// none of the sheet's cells.

import { advised } from "../../domain/Advice.js"
import { InvalidOption } from "../../domain/Errors.js"
import { hasWordForSetup } from "../../domain/ExtraCosts.js"
import type { Finding } from "../../domain/Place.js"
import { mapErrors } from "../../domain/Rejected.js"
import { memoByObject, memoByText } from "../../support/Memo.js"
import { groupedBy } from "../../support/Objects.js"
import { listed, quoted } from "../../support/Text.js"
import type { CartAdvisor } from "../../text/Source.js"
import type { BreakOffer } from "../guesses/BreakOffer.js"
import { countWords, optionWords } from "../guesses/ColumnKinds.js"
import type { JsonRow } from "../rows/JsonRow.js"
import { type Suggestion, withSuggestions } from "../settings/Flags.js"
import type { SheetOptions } from "../settings/Options.js"

export interface OptionAdvisor {
  /** For a finding that one of these options may have caused. */
  readonly onList: <F extends Finding>(finding: F, options: ReadonlyArray<string>) => F
  readonly onCart: CartAdvisor
}

/** Whether two rows have different prices, and differ in nothing but these options. */
const setPrices = (rows: ReadonlyArray<JsonRow>, names: ReadonlyArray<string>): boolean => {
  const prices = new Map<string, number>()
  return rows.some((row) => {
    const others = Object.entries(row.options)
      .filter(([name]) => !names.includes(name))
      .sort(([a], [b]) => (a < b ? -1 : 1))
    const key = JSON.stringify([row["product-type"], others, row["for-quantity"]?.from]).toLowerCase()
    if (!prices.has(key)) prices.set(key, row["base-price"])
    return prices.get(key) !== row["base-price"]
  })
}

const keyOfPart = (productType: string, option: string, part: string): string =>
  JSON.stringify([productType.trim(), option, part.trim()]).toLowerCase()

const separators = /[,;/]/

/** The values that have separators in them, by each of their parts. */
const valuesByPart = memoByObject((rows: ReadonlyArray<JsonRow>) => {
  const found = new Map<string, string>()
  for (const row of rows)
    for (const [option, values] of Object.entries(row.options))
      for (const value of values.filter((each) => separators.test(each)))
        for (const part of value.split(separators, 100))
          found.set(keyOfPart(row["product-type"], option, part), value)
  return found
})

const lineOf = ({ path }: InvalidOption): string => path.slice(0, path.lastIndexOf("/"))

/** `names` name every column that is read, and `columns` are the options among them, in the same order. */
export const optionAdvisor = (
  rows: ReadonlyArray<JsonRow>,
  columns: ReadonlyArray<string>,
  names: SheetOptions,
  given: SheetOptions,
  breaks: (() => BreakOffer | undefined) | undefined,
): OptionAdvisor => {
  const named = { ...given, ...names }
  const inPlace = given.options?.length ? " (with no other --option)" : ""
  const isIdle = memoByText(
    (marks) =>
      !setPrices(
        rows,
        columns.filter((_, index) => marks[index] === "x"),
      ),
  )

  /** There is none where rows would then conflict, since that advice would lead back here. */
  const suggestionsWithout = (unwanted: ReadonlyArray<string>): Array<Suggestion> => {
    const marks = columns.map((name) => (unwanted.includes(name) ? "x" : " ")).join("")
    if (!marks.includes("x") || !isIdle(marks)) return []
    const unchosen = listed(
      columns.filter((name) => unwanted.includes(name)),
      quoted,
      " or ",
    )
    const leftOut = {
      purpose: `if a customer does not choose by the sheet's ${unchosen}${inPlace}`,
      change: { options: named.options?.filter((_, index) => marks[index] !== "x") },
    }
    // Leaving a set-up fee out would undercharge, so reading it comes first.
    const fees = given.setup === undefined ? unwanted.filter(hasWordForSetup) : []
    const asSetup = fees.map((name) => ({
      purpose: `if ${quoted(name)} is paid once for a job${inPlace}`,
      change: { ...leftOut.change, setup: named.options?.[columns.indexOf(name)] },
    }))
    return [...asSetup, leftOut]
  }

  /** Leaves out all of them if it can, or else any one of `singly`. */
  const leavingOut = (all: ReadonlyArray<string>, singly: ReadonlyArray<string>): Array<Suggestion> => {
    const together = suggestionsWithout(all)
    return together.length > 0 ? together : singly.slice(0, 10).flatMap((name) => suggestionsWithout([name]))
  }

  const onList: OptionAdvisor["onList"] = (finding, options) => {
    const unusual = options.filter((name) => !optionWords.test(name))
    const counts = unusual.filter((name) => countWords.test(name))
    const singly = [counts, unusual, options].find(({ length }) => length > 0) ?? []
    return withSuggestions(finding, leavingOut(unusual, singly), named)
  }

  /** `absent` are all the options that its line lacks. A size or a colour is the cart's to give. */
  const onAbsent = <F extends InvalidOption>(error: F, absent: ReadonlyArray<InvalidOption>): F => {
    if (error.nearName !== undefined || optionWords.test(error.option)) return error
    const unusual = absent.map(({ option }) => option).filter((name) => !optionWords.test(name))
    return withSuggestions(error, leavingOut(unusual, [error.option]), named)
  }

  const onValue = <F extends InvalidOption>(error: F, value: string): F => {
    const { productType, option } = error
    const whole = valuesByPart(rows).get(keyOfPart(productType, option, value))
    if (whole === undefined) return error
    const parted = whole
      .split(separators)
      .map((part) => part.trim())
      .join(" | ")
    const text = `If the sheet's ${quoted(whole)} is a list of values, write it there as ${quoted(parted)}. ${error.remedy}`
    return advised(error, { text, choices: [] })
  }

  const onBreaks = <F extends InvalidOption>(error: F, { suggestions }: BreakOffer): F => {
    const text = `The sheet's prices fall by ${quoted(error.option)} as breaks do, and a cart that chose its own could have one piece at the lowest price.`
    return withSuggestions(advised(error, { text, choices: [] }), suggestions, given)
  }

  const onCart: CartAdvisor = (rejected) => {
    const errors: ReadonlyArray<Finding> = rejected.errors
    const absent = errors
      .filter((error) => error instanceof InvalidOption)
      .filter(({ value }) => value === undefined)
    const absentByLine = groupedBy(absent, lineOf)
    return mapErrors(rejected, (error) => {
      if (!(error instanceof InvalidOption)) return error
      const offer = breaks?.()
      if (offer?.names.includes(error.option)) return onBreaks(error, offer)
      return error.value === undefined
        ? onAbsent(error, absentByLine.get(lineOf(error)) ?? [])
        : onValue(error, error.value)
    })
  }

  return { onList, onCart }
}
