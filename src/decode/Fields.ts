import type { InvalidShape } from "../domain/Errors.js"
import { fieldKey } from "../domain/FieldNames.js"
import { pointer } from "../domain/Place.js"
import { givenTwice } from "../domain/Shapes.js"

export type Fields = Readonly<Record<string, unknown>>

/** Reports an error, given the path of the line or row that holds it. */
export type ReportShape = (build: (itemPath: string) => InvalidShape) => void

/** Gives objects the canonical spelling of these fields. One that has it already is not copied. */
export const respeller = (
  names: ReadonlyArray<string>,
): ((object: Fields, report: ReportShape) => Fields) => {
  const nameByKey = new Map(names.map((name) => [fieldKey(name), name]))
  const hasMisspelled = (object: Fields): boolean => {
    for (const key in object) if (!names.includes(key) && nameByKey.has(fieldKey(key))) return true
    return false
  }
  return (object, report) => {
    if (!hasMisspelled(object)) return object
    const keys = Object.keys(object)
    const fields: Record<string, unknown> = {}
    for (const key of keys) {
      const name = nameByKey.get(fieldKey(key))
      if (name === undefined) continue
      if (Object.hasOwn(fields, name)) {
        report((itemPath) => {
          const first = keys.find((other) => fieldKey(other) === fieldKey(key)) ?? name
          return givenTwice(itemPath + pointer([name]), name, first, key)
        })
      }
      fields[name] = object[key]
    }
    return fields
  }
}
