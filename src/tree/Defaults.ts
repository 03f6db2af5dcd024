// A default has to be a value that its charge offers, or every line that relies on it would be refused.

import { givenTwice, InvalidShape, wrongValue } from "../domain/Errors.js"
import { readMeasure } from "../domain/Money.js"
import { pointer } from "../domain/Place.js"
import { listed, named, quoted } from "../support/Text.js"
import { bandFor } from "./Bands.js"
import { keptOfferedValues, levelOf, type Product } from "./Nodes.js"

/** What is wrong with the defaults of a product, at its first row. The others agree with that. */
export const errorsInDefaults = (charge: Product): Array<() => InvalidShape> => {
  const { rows, terms, keyOf, optionNames, productType } = charge
  const [first] = rows
  if (first === undefined || terms.defaults.size === 0) return []
  return Object.entries(first.source.defaultOptions ?? {}).flatMap(([name, value]) => {
    const path = pointer([first.index, "default-options", name])
    const wrong = (subject: string, found: string, label: string, known: Iterable<string>) => () =>
      new InvalidShape({
        path,
        reason: "WrongValue",
        subject,
        found: quoted(found),
        expected: `${label}: ${listed([...known], quoted) || "none"}`,
      })
    const offered = keptOfferedValues(charge)[levelOf(charge, name)]
    const subject = `The default for ${named(name)}`
    const kept = terms.defaults.get(keyOf(name))
    const { names = [], keys = [] } = terms.multipliedBy ?? {}
    const isMultiplied = keys.includes(keyOf(name))
    if (offered === undefined && !isMultiplied)
      return wrong("A name in default-options", name, `an option of ${named(productType)}`, [
        ...optionNames,
        ...names,
      ])
    if (kept !== keyOf(value)) return () => givenTwice(path, subject, value, kept)
    if (isMultiplied && readMeasure(value) === undefined)
      return () => wrongValue(path, subject, value, "a number, such as 1")
    return offered === undefined ||
      offered.has(kept) ||
      bandFor(charge, levelOf(charge, name), value) !== undefined
      ? []
      : wrong(subject, value, `a value that ${named(productType)} offers`, offered.values())
  })
}
