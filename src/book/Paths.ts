// A price book reads only files in its own folder or below. Paths are judged as on any system, so `\` parts them too.

import { folderOf } from "../support/Text.js"

const segmentsOf = (path: string): Array<string> => path.split(/[\\/]/)

/** Windows drops the spaces and points at the end of a name, so `.. ` is `..` there. */
const leadsUp = (segment: string): boolean => /^\.\.[. ]*$/.test(segment)

/** `/x`, `\\server\x`, `C:\x` or `C:x`. */
const isAbsolute = (path: string): boolean => /^(?:[\\/]|[a-z]:)/i.test(path)

export const isInFolder = (path: string): boolean =>
  !isAbsolute(path) && !path.includes("\0") && !segmentsOf(path).some(leadsUp)

/** The same for every way to write one path from the book's folder. */
export const pathBeside = (book: string, file: string): string =>
  folderOf(book) +
  (segmentsOf(file)
    .filter((segment) => segment !== "" && segment !== ".")
    .join("/") || ".")

/** Both are real paths, without links. Where those start with `/`, a `\` is only a letter of a name. */
export const liesBelow = (folder: string, path: string): boolean => {
  const separator = folder.startsWith("/") ? "/" : "\\"
  return (path + separator).startsWith(folder.endsWith(separator) ? folder : folder + separator)
}
