import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import { type CheckReport, checkWork } from "../analysis/Check.js"
import type { NameOptions } from "../domain/Names.js"
import { collectorFor, type ReportOptions } from "../domain/Rejected.js"
import type { Warning } from "../domain/Warnings.js"
import { reportRepeatedKeys } from "../json/RepeatedKeys.js"
import { runWork } from "../support/Work.js"
import { placer } from "./Locate.js"
import * as Source from "./Source.js"

const checkSource = (
  source: Source.Source,
  options: NameOptions & ReportOptions,
): Effect.Effect<CheckReport> =>
  runWork(() => {
    const warnings = collectorFor<Warning>(options)
    reportRepeatedKeys(source, warnings)
    return checkWork(source.value, warnings, options)
  }).pipe(
    Effect.map((report) => {
      const placed = placer(source, [...report.errors, ...report.warnings])
      return { ...report, errors: report.errors.map(placed), warnings: report.warnings.map(placed) }
    }),
  )

const nothingRead = {
  warnings: [],
  omittedErrors: 0,
  omittedWarnings: 0,
  products: 0,
  rows: 0,
  combinations: 0n,
}

/** `checkBasePrices` for a file, with positions and repeated keys. An unreadable file is a finding too. */
export const checkFile = (
  path: string,
  options: NameOptions & ReportOptions = {},
): Effect.Effect<CheckReport, never, FileSystem> =>
  Effect.matchEffect(Source.read(path), {
    onFailure: (error) => Effect.succeed({ ...nothingRead, errors: [error] }),
    onSuccess: (source) => checkSource(source, options),
  })
