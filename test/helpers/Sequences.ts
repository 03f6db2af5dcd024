// Shared with the benchmark.

export const times = <A>(count: number, make: (index: number) => A): Array<A> =>
  Array.from({ length: count }, (_, index) => make(index))

/** Options `o0`, `o1`, … with the given values. */
export const manyOptions = <A>(count: number, values: (index: number) => A): Record<string, A> =>
  Object.fromEntries(times(count, (index) => [`o${index}`, values(index)]))

/** Options of rows that all cross: row i takes one value of option i and both of the others. */
export const crossingOptions = (count: number, row: number): Record<string, Array<string>> =>
  manyOptions(count, (option) => (option === row ? ["a"] : ["a", "b"]))
