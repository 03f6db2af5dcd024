import type { Finding, Place, RowDifference, TwoRows } from "./Place.js"

/** What a later stage may add to any finding: its place, other words, and advice for a sheet. */
type Additions = Pick<Finding, "problem" | "remedy" | "message" | "advice"> &
  Omit<TwoRows, "cell" | "sheet"> &
  Pick<RowDifference, "unusedColumns"> &
  Readonly<Record<"flags" | "cell" | "sheet", string | undefined>>

/** A copy of a finding with some fields changed. The copy of an error is an error of the same class. */
export const copyWith = <F extends Place>(
  original: F,
  changes: Partial<Additions> | NoInfer<Partial<F>>,
): F => {
  if (!(original instanceof Error)) return { ...original, ...changes }
  // Words that an error was given are not enumerable.
  const words = ["problem", "remedy", "message"].filter((name) => Object.hasOwn(original, name))
  const given = Object.fromEntries(words.map((name) => [name, Reflect.get(original, name)]))
  return Reflect.construct(original.constructor, [{ ...original, ...given, ...changes }])
}
