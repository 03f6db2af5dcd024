// The wording of `InvalidShape`, shared by the decoders and the tree.

import { describeValue } from "../support/Text.js"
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

/** `first` and `second` are two spellings of a name, or two values under one. */
export const givenTwice = (path: string, subject: string, first: unknown, second: unknown): InvalidShape =>
  new InvalidShape({
    path,
    reason: "TwoSpellings",
    subject,
    found: `${describeValue(first)} and ${describeValue(second)}`,
    expected: "only one of them",
  })
