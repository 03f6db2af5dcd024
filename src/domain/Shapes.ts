// The wording of `InvalidShape`, shared by the decoders and the tree.

import { describeValue, quoted } from "../support/Text.js"
import { InvalidShape } from "./Errors.js"

export type AmountField = "base-price" | "artist-markup" | "quantity"

export const amounts: Readonly<Record<AmountField, string>> = {
  "base-price": "a whole number of cents, zero or more, such as 3800 for 38.00",
  "artist-markup": "a whole percent, zero or more, such as 20 for 20%",
  quantity: "a whole number, zero or more",
}

export const wrongValue = (path: string, subject: string, value: unknown, expected: string): InvalidShape =>
  new InvalidShape({
    path,
    reason: value === undefined ? "Missing" : "WrongValue",
    subject,
    found: describeValue(value),
    expected,
  })

export const twoSpellings = (path: string, subject: string, first: string, second: string): InvalidShape =>
  new InvalidShape({
    path,
    reason: "TwoSpellings",
    subject,
    found: `${quoted(first)} and ${quoted(second)}`,
    expected: "only one of them",
  })
