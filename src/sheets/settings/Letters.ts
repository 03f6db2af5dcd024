// The letters by which a spreadsheet names its columns.

export const columnName = (column: number): string =>
  (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))

/** The column index of `C` or `C7`, or -1. */
export const columnOf = (reference: string): number => {
  let column = 0
  for (let at = 0; at < 3 && reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31)
  return column - 1
}
