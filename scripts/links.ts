// Finds the links in Markdown pages that lead nowhere, for the pages of a clone and those of the package.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"

const withoutCode = (page: string): string => readFileSync(page, "utf8").replace(/^```.*?^```$/gms, "")

/** The anchors that GitHub and npm give the headings of a page. */
const anchorsOf = (page: string): Array<string> =>
  Array.from(withoutCode(page).matchAll(/^#+ (.+)$/gm), ([, heading = ""]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  )

const leadsSomewhere = (page: string, link: string): boolean => {
  const [path, anchor] = link.split("#")
  const target = path ? join(dirname(page), path) : page
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor))
}

/** The README and the manual in this folder. */
export const pagesIn = (folder: string): Array<string> => [
  join(folder, "README.md"),
  ...readdirSync(join(folder, "docs")).map((name) => join(folder, "docs", name)),
]

/** The links of a page whose file or heading is missing. */
export const brokenLinksIn = (page: string): Array<string> =>
  Array.from(withoutCode(page).matchAll(/\]\(([^)]+)\)/g), ([, link = ""]) => link).filter(
    (link) => !leadsSomewhere(page, link),
  )
