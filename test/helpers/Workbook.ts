// Writes xlsx files with exact control over their XML. Shared with the benchmark.
import { zipSync } from "fflate"

/** Text, a number, a blank, or a cell's own attributes and content. */
export type CellSpec = string | number | null | readonly [attributes: string, content: string]

export interface SheetSpec {
  readonly rows?: ReadonlyArray<ReadonlyArray<CellSpec>>
  /** More rows as XML, and what follows them. */
  readonly xml?: string
  readonly merges?: ReadonlyArray<string>
  /** XML between the rows and the merges. */
  readonly settings?: string
  readonly state?: "hidden" | "veryHidden"
}

const standard = "http://schemas.openxmlformats.org"
const office = `${standard}/officeDocument/2006/relationships`
const namespaces = `xmlns="${standard}/spreadsheetml/2006/main" xmlns:r="${office}"`
const contentTypes = `<Types xmlns="${standard}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`

const escaped = (text: string): string => text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`)
const joined = <A>(items: ReadonlyArray<A>, xml: (item: A, index: number) => string): string =>
  items.map(xml).join("")

const links = (targets: ReadonlyArray<readonly [string, string]>): string =>
  `<Relationships xmlns="${standard}/package/2006/relationships">${joined(targets, ([kind, path], index) => `<Relationship Id="r${index}" Type="${office}/${kind}" Target="${path}"/>`)}</Relationships>`

/** The XML of each part. Style `i + 1` has the format at `formats[i]`: a built-in one's number, or a code. */
export const workbookParts = (
  sheets: Readonly<Record<string, SheetSpec>>,
  formats: ReadonlyArray<number | string> = [],
): Record<string, string> => {
  const strings = new Map<string, number>()
  const cell = (spec: CellSpec, at: string): string => {
    if (spec === null) return ""
    if (typeof spec === "number") return `<c r="${at}" s="0" t="n"><v>${spec}</v></c>`
    if (typeof spec !== "string") return `<c r="${at}" ${spec[0]}>${spec[1]}</c>`
    if (!strings.has(spec)) strings.set(spec, strings.size)
    return `<c r="${at}" s="0" t="s"><v>${strings.get(spec)}</v></c>`
  }
  const sheet = ({ rows = [], xml = "", merges = [], settings = "" }: SheetSpec): string =>
    `<worksheet ${namespaces}><dimension ref="A1:XFD1048576"/><sheetData>${joined(rows, (cells, row) => `<row r="${row + 1}">${joined(cells, (spec, column) => cell(spec, `${"ABCDEFGH"[column]}${row + 1}`))}</row>`)}${xml}</sheetData>${settings}<mergeCells>${joined(merges, (range) => `<mergeCell ref="${range}"/>`)}</mergeCells></worksheet>`
  const entries = Object.entries(sheets)
  const idOf = (format: number | string, index: number): number =>
    typeof format === "number" ? format : 200 + index
  return {
    "[Content_Types].xml": contentTypes,
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${namespaces}><sheets>${joined(entries, ([name, { state = "visible" }], index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" state="${state}" r:id="r${index}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      ...entries.map((_, index) => ["worksheet", `sheet${index}.xml`] as const),
      ["sharedStrings", "/xl/strings.xml"],
      ["styles", "../xl/styles.xml"],
    ]),
    ...Object.fromEntries(entries.map(([, spec], index) => [`xl/sheet${index}.xml`, sheet(spec)])),
    "xl/strings.xml": `<sst ${namespaces}>${joined([...strings.keys()], (text) => `<si><t>${escaped(text)}</t></si>`)}</sst>`,
    "xl/styles.xml": `<styleSheet ${namespaces}><numFmts>${joined(formats, (format, index) => (typeof format === "number" ? "" : `<numFmt numFmtId="${idOf(format, index)}" formatCode="${escaped(format)}"/>`))}</numFmts><fonts><font/></fonts><fills><fill/></fills><borders><border/></borders><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${joined(formats, (format, index) => `<xf numFmtId="${idOf(format, index)}" applyNumberFormat="1"/>`)}</cellXfs></styleSheet>`,
  }
}

export const zipped = (parts: Readonly<Record<string, string | Uint8Array>>, level: 0 | 1 = 1): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, content]) => [path, Buffer.from(content)])), {
    level,
  })

export const workbook = (...spec: Parameters<typeof workbookParts>): Uint8Array =>
  zipped(workbookParts(...spec))

/** The same archive, with every unpacked size in its directory replaced. */
export const declaringSize = (zip: Uint8Array, size: number): Uint8Array => {
  const copy = Buffer.from(zip)
  const mark = "PK\u0001\u0002"
  for (let at = copy.readUInt32LE(copy.length - 6); at >= 0; at = copy.indexOf(mark, at + 4))
    copy.writeUInt32LE(size, at + 24)
  return copy
}

/** A sheet of these numbers, each in its format. */
export const formattedPrices = (
  prices: ReadonlyArray<readonly [value: number, format: number | string]>,
  header = "Price",
): Uint8Array => {
  const rows = prices.map(
    ([value], index): Array<CellSpec> => [`p${index}`, [`s="${index + 1}"`, `<v>${value}</v>`]],
  )
  return workbook(
    { Prices: { rows: [["Product", header], ...rows] } },
    prices.map(([, format]) => format),
  )
}
