import * as Effect from "effect/Effect"
import type { CheckResult } from "../../analysis/Check.js"
import type { Finding } from "../../domain/Place.js"
import { readAndCheck } from "../../pipeline/CheckFile.js"
import { findingToText, type TextOptions } from "../../report/Diagnostics.js"
import { checkToJson } from "../../report/Json.js"
import { counted, grouped } from "../../support/Text.js"
import { type Runner, Status } from "../Command.js"
import { discountFile } from "../Inputs.js"
import { Io } from "../Io.js"
import { withDiscountsFlag } from "../Misplaced.js"
import { jsonWithList, print } from "../Print.js"
import { withLists } from "../SharedFlags.js"
import { bookSummary, readingSummary } from "../views/Reading.js"

const forPeople = (report: CheckResult<Finding>, options: TextOptions): Array<string> => {
  const { errors, warnings, notes, omittedErrors, omittedWarnings, omittedNotes } = report
  const omitted = omittedErrors + omittedWarnings + omittedNotes
  const size = `${counted(report.products, "product")}, ${counted(report.rows, "row")}, ${counted(report.combinations, "priced combination")}`
  const found = `${counted(errors.length + omittedErrors, "error")}, ${counted(warnings.length + omittedWarnings, "warning")}`
  const noted = notes.length > 0 ? `, ${counted(notes.length + omittedNotes, "note")}` : ""
  return [
    ...(report.reading ? readingSummary(report.reading) : []),
    ...bookSummary(report),
    ...errors.map((error) => findingToText(error, "error", options)),
    ...warnings.map((warning) => findingToText(warning, "warning", options)),
    ...notes.map((note) => findingToText(note, "note", options)),
    `${size}: ${found}${noted}${omitted > 0 ? `, ${grouped(omitted)} not shown` : ""}.`,
  ]
}

const asJson = (report: CheckResult<Finding>): Iterable<string> => {
  const { warnings, ...fields } = checkToJson(report)
  return jsonWithList(fields, "warnings", warnings, (warning) => warning)
}

export const run: Runner = ({ files: [file], flags, options }) =>
  Effect.gen(function* () {
    const { stdout } = yield* Io
    const found = yield* withLists([file], options, ([list]) =>
      readAndCheck(list, options, discountFile(flags)),
    )
    const report = { ...found, errors: found.errors.map(withDiscountsFlag) }
    yield* print(flags.has("json") ? asJson(report) : forPeople(report, stdout))
    const isPedantic = flags.has("pedantic")
    const fails =
      report.errors.length > 0 ||
      (report.warnings.length > 0 && (isPedantic || flags.has("strict"))) ||
      (report.notes.length > 0 && isPedantic)
    return fails ? Status.badInput : Status.done
  })
