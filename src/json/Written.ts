// What parsing forgets of a text, and a list or discounts must be refused for. A host hands the decoders only the parsed
// value, so these are kept beside that.

import type { RepeatedKey } from "./RepeatedKeys.js"

export interface Written {
  /** The first price that is written as `38.00`. */
  readonly decimalPrice?: { readonly item: number; readonly literal: string } | undefined
  /** It is called only for the files that ask. */
  readonly repeatedKeys: () => ReadonlyArray<RepeatedKey>
}

const written = new WeakMap<object, Written>()

export const keepWritten = (value: unknown, facts: Written): void => {
  if (typeof value === "object" && value !== null) written.set(value, facts)
}

export const writtenOf = (value: unknown): Written | undefined =>
  typeof value === "object" && value !== null ? written.get(value) : undefined
