import * as Effect from "effect/Effect"
import type { CheckReport } from "../../analysis/Check.js"
import { checkFile } from "../../pipeline/CheckFile.js"
import { findingToText, type TextOptions } from "../../report/Diagnostics.js"
import { checkToJson } from "../../report/Json.js"
import { counted, grouped } from "../../support/Text.js"
import { type Command, exactNamesFlag, Status } from "../Command.js"
import { Io } from "../Io.js"
import { jsonWithList, print } from "../Print.js"

const forPeople = (report: CheckReport, options: TextOptions): Array<string> => {
  const { errors, warnings, omittedErrors, omittedWarnings } = report
  const omitted = omittedErrors + omittedWarnings
  const size = `${counted(report.products, "product")}, ${counted(report.rows, "row")}, ${counted(report.combinations, "priced combination")}`
  const found = `${counted(errors.length + omittedErrors, "error")}, ${counted(warnings.length + omittedWarnings, "warning")}`
  return [
    ...errors.map((error) => findingToText(error, "error", options)),
    ...warnings.map((warning) => findingToText(warning, "warning", options)),
    `${size}: ${found}${omitted > 0 ? `, ${grouped(omitted)} not shown` : ""}.`,
  ]
}

const asJson = (report: CheckReport): Iterable<string> => {
  const { warnings, ...fields } = checkToJson(report)
  return jsonWithList(fields, "warnings", warnings, (warning) => warning)
}

export const check: Command = {
  name: "check",
  files: ["PRICES"],
  summary: "find a list's errors, gaps and overlaps",
  flags: { strict: "exit 1 on warnings too", json: "print the findings as JSON", ...exactNamesFlag },
  examples: ["check prices.json", "check prices.json --strict --json"],
  run: ({ files: [file], flags, options }) =>
    Effect.gen(function* () {
      const { stdout } = yield* Io
      const report = yield* checkFile(file, options)
      yield* print(flags.has("json") ? asJson(report) : forPeople(report, stdout))
      const fails = report.errors.length > 0 || (flags.has("strict") && report.warnings.length > 0)
      return fails ? Status.badInput : Status.done
    }),
}
