import { describeLimit } from "../../domain/Errors.js"
import { ExplainedError } from "../../domain/ExplainedError.js"
import type { Bound } from "../../domain/Limits.js"
import type { Finding, Place, Position, SheetColumn } from "../../domain/Place.js"
import { Budget } from "../../support/Work.js"
import { type Suggestion, withSuggestions } from "./Flags.js"
import type { GivenOptions } from "./Options.js"

/** A fault of a spreadsheet itself. */
export class InvalidSheet extends ExplainedError("InvalidSheet")<
  Place &
    Pick<Finding, "advice"> & {
      readonly reason: SheetFault
      readonly problem: string
      readonly remedy: string
      /** With `NoHeader`, where just one column holds numbers: flags that would read the sheet. `remedy` has them too. */
      readonly flags?: string
      /** With `NoHeader`: the sheet's columns, or of a wide one those that matter most. */
      readonly columns?: ReadonlyArray<SheetColumn>
    }
> {}

export const sheetFaults = [
  "InvalidSetting",
  "Unsupported",
  "Damaged",
  "BeingWritten",
  "BadQuotes",
  "NoHeader",
  "AmbiguousSheet",
  "UnknownSheet",
  "MissingLabel",
  "RepeatedLabel",
  "MovedRows",
  "DuplicateColumn",
  "MisspelledHeader",
  "SecondTable",
  "StrayValue",
  "UnreadAmounts",
  "MissingName",
  "MissingPrice",
  "UnusableCell",
  "HiddenPrices",
  "StruckThrough",
  "InvalidPrice",
  "DatedSale",
  "InvalidQuantity",
  "PackPrices",
  "AmbiguousUnit",
  "AmbiguousDecimalMark",
  "MixedCurrencies",
  "UnwritableName",
] as const

/** The `reason` of an `InvalidSheet`. */
export type SheetFault = (typeof sheetFaults)[number]

/** A fault or a doubt: its reason, its words, and the settings that answer it. Its words name no flag, since a book has keys. */
export interface SheetProblem {
  readonly reason: SheetFault
  readonly problem: string
  /** What can be done without flags. It may be empty. */
  readonly remedy: string
  /** What takes its place for a charge or a fee, which is paid beside its product's price. */
  readonly remedyForCharge?: string
  /** What can be done with them. */
  readonly suggestions?: ReadonlyArray<Suggestion>
  /** It is this row's alone, so skipping the row is suggested too. */
  readonly isOfRow?: boolean
  /** The price is blank or has no digit, so `--skip-unpriced` is suggested instead. */
  readonly isUnpriced?: boolean
  /** Where the cell at fault may lie outside its table, as a title does. */
  readonly position?: Position | undefined
}

/** Reports a cell. The problem is worded only if it is shown. */
export type Refuse = (row: number, column: number, problem: () => SheetProblem) => undefined

/** `given` are the options that the sheet was read with. */
export const invalidSheet = (
  { reason, problem, remedy, suggestions = [] }: SheetProblem,
  place: Place & Pick<InvalidSheet, "columns"> = {},
  given: GivenOptions = {},
): InvalidSheet =>
  withSuggestions(new InvalidSheet({ reason, problem, remedy, ...place }), suggestions, given)

export const damaged = (): InvalidSheet =>
  invalidSheet({
    reason: "Damaged",
    problem: "The workbook is damaged or cut off.",
    remedy: "Open it in a spreadsheet program and save it again, as xlsx or CSV.",
  })

const remedy = "Split the list, or remove the sheets, rows and columns that pricing does not use."

/** These are sized for a 2 GiB heap, as the other limits are. */
export const sheetLimits: Readonly<Record<"sheet-rows" | "sheet-cells" | "workbook-size", Bound>> = {
  "sheet-rows": { maximum: 1_200_000, counts: "rows in one sheet", remedy },
  "sheet-cells": { maximum: 10_000_000, counts: "cells and values in one file", remedy },
  "workbook-size": { maximum: 512 * 2 ** 20, counts: "unpacked bytes in one workbook", remedy },
}

/** What opening a file takes from those limits. The files of a price book share one. */
export interface FileBudget {
  readonly cells: Budget
  readonly size: Budget
}

export const fileBudget = (): FileBudget => ({
  cells: new Budget(sheetLimits["sheet-cells"].maximum),
  size: new Budget(sheetLimits["workbook-size"].maximum),
})

/** `LimitExceeded` for a sheet. It has that tag but its own class, since only a sheet has these limits. */
export class SheetLimitExceeded extends ExplainedError("LimitExceeded")<
  Place & { readonly limit: keyof typeof sheetLimits; readonly maximum: number }
> {
  get problem(): string {
    return describeLimit(this.limit, this.maximum, sheetLimits[this.limit].counts)
  }
  get remedy(): string {
    return sheetLimits[this.limit].remedy
  }
}

export const sheetLimitExceeded = (limit: SheetLimitExceeded["limit"]): SheetLimitExceeded =>
  new SheetLimitExceeded({ limit, maximum: sheetLimits[limit].maximum })

/** What reading or writing a sheet can fail with. */
export type SheetError = InvalidSheet | SheetLimitExceeded
