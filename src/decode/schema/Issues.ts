// Turns the decoder's tree of issues into `InvalidShape` errors in plain words.

import * as AST from "@effect/schema/AST"
import { decodeUnknownEither, type ParseIssue } from "@effect/schema/ParseResult"
import type { Schema } from "@effect/schema/Schema"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { copyWith } from "../../domain/CopyWith.js"
import { wrongValue } from "../../domain/Errors.js"
import { pointer } from "../../domain/Place.js"
import { terms } from "../../domain/Terms.js"
import { isPlainObject } from "../../support/Objects.js"
import { describeFields, named } from "../../support/Text.js"
import type { ReportShape } from "../Normalize.js"

const expectedBy = (ast: AST.AST): string =>
  Option.getOrElse(AST.getDescriptionAnnotation(ast), () => String(ast))

const subjectAt = (item: string, [field, option, index]: ReadonlyArray<PropertyKey>): string => {
  if (field === undefined) return item
  if (option === undefined) return String(field)
  if (terms.some((term) => term.field === field && term.form !== "OptionValues"))
    return `A name in ${String(field)}`
  if (field === "discounts") return String(index ?? "A discount")
  return `${index === undefined ? "Option" : "A value of option"} ${named(String(option))}`
}

/** Decodes by a schema, or gives `undefined` after reporting why. `item` names the whole, such as "A cart line". */
export const decoderFor = <A>(
  schema: Schema<A>,
  item: string,
): ((input: unknown, report: ReportShape) => A | undefined) => {
  const decode = decodeUnknownEither(schema, { errors: "all" })
  return (input, report) => Either.getOrElse(decode(input), (issue) => reportIssues(item, issue, report))
}

const reportIssues = (item: string, root: ParseIssue, report: ReportShape): undefined => {
  const walk = (issue: ParseIssue, path: ReadonlyArray<PropertyKey>): void => {
    const refuse = (value: unknown, ast: AST.AST): void =>
      report((itemPath) => {
        const error = wrongValue(itemPath + pointer(path), subjectAt(item, path), value, expectedBy(ast))
        // A range is judged as a whole, and that it is an object is not what is wrong with it.
        const isRange = path[0] === "for-quantity" && isPlainObject(value)
        return isRange ? copyWith(error, { found: describeFields(value) }) : error
      })
    if (issue._tag === "Pointer") walk(issue.issue, path.concat(issue.path))
    else if (issue._tag === "Refinement" && issue.issue._tag === "Composite") walk(issue.issue, path)
    else if (issue._tag === "Missing") refuse(undefined, issue.ast.type)
    else if (issue._tag === "Composite") {
      for (const each of "_tag" in issue.issues ? [issue.issues] : issue.issues) walk(each, path)
    } else refuse(issue.actual, "ast" in issue ? issue.ast : AST.unknownKeyword)
  }
  walk(root, [])
}
