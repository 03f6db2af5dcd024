// An xlsx file → its sheets, each read on demand.
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { memoByText } from "../../support/Memo.js"
import { Budget, runWork, stepsPerNode, type Work } from "../../support/Work.js"
import {
  damaged,
  type FileBudget,
  type InvalidSheet,
  invalidSheet,
  type SheetError,
  sheetLimitExceeded,
  sheetLimits,
} from "../settings/Errors.js"
import type { Cell, Grid } from "./Grid.js"
import { Hiding } from "./Hiding.js"
import { numberFormat } from "./NumberFormat.js"
import { isOn, RichText } from "./RichText.js"
import type { Style } from "./Worksheet.js"
import { asksToCalculate, type Shared, worksheetReader } from "./Worksheet.js"
import { type Attributes, decodeEntities, visitXml, type XmlVisitor } from "./Xml.js"
import { unpack, type ZipEntry, zipEntries } from "./Zip.js"

export interface Sheet {
  readonly name: string
  readonly isHidden: boolean
  readonly grid: Effect.Effect<Grid, SheetError>
}

export const isZip = ([a, b, c]: Uint8Array): boolean => a === 0x50 && b === 0x4b && (c === 3 || c === 5)

/** The container of `.xls`, and of any workbook with a password. */
export const isCompoundFile = ([a, b, c, d]: Uint8Array): boolean =>
  a === 0xd0 && b === 0xcf && c === 0x11 && d === 0xe0

export const unsupported = (what: string): InvalidSheet =>
  invalidSheet({
    reason: "Unsupported",
    problem: `This is ${what}, which is not read.`,
    remedy: "Save it as .xlsx without a password, or as CSV.",
  })

const maxCells = sheetLimits["sheet-cells"].maximum

interface Element {
  readonly name: string
  readonly parent: string | undefined
  readonly attributes: Attributes
}

/** The parts of one file, which share its limits. */
class Parts {
  /** Well over what the most cells take. Tiny tags would otherwise keep the parser busy for a minute. */
  readonly tags = new Budget(4 * maxCells)
  /** Strings, styles and links. They are counted apart, since each cell may have a string of its own. */
  readonly entries = new Budget(maxCells)

  constructor(
    readonly files: ReadonlyMap<string, ZipEntry>,
    readonly cells: Budget,
    readonly size: Budget,
  ) {}

  visit(path: string, visitor: XmlVisitor): Effect.Effect<void, SheetError> {
    const { size, cells, entries, tags } = this
    const isTooMany = (): boolean => cells.isExhausted || entries.isExhausted || tags.isExhausted
    const file = this.files.get(path)
    return runWork(function* (): Work<Either.Either<void, SheetError>> {
      if (file === undefined) return Either.left(damaged())
      // Even a tiny part takes a buffer of this size to unpack.
      size.spend(1 << 16)
      const pieces = yield* unpack(file, size)
      if (Either.isLeft(pieces)) return Either.left(pieces.left)
      const isWhole = yield* visitXml(pieces.right, visitor, tags, () => size.isExhausted || isTooMany())
      if (size.isExhausted) return Either.left(sheetLimitExceeded("workbook-size"))
      if (isTooMany()) return Either.left(sheetLimitExceeded("sheet-cells"))
      return isWhole ? Either.right(undefined) : Either.left(damaged())
    })
  }

  /** The elements with these names. */
  elements(path: string, ...names: ReadonlyArray<string>): Effect.Effect<Array<Element>, SheetError> {
    const found: Array<Element> = []
    const parents: Array<string> = []
    const open: XmlVisitor["open"] = (name, attributes) => {
      if (names.includes(name)) {
        found.push({ name, parent: parents.at(-1), attributes: attributes() })
        this.entries.spend(stepsPerNode)
      }
      parents.push(name)
    }
    return Effect.as(this.visit(path, { open, close: () => parents.pop() }), found)
  }
}

interface Link {
  readonly id: string | undefined
  readonly kind: string | undefined
  readonly path: string
}

/** `../xl/./styles.xml` from the folder `xl/` is `xl/styles.xml`. */
const resolved = (folder: string, target: string): string => {
  const segments: Array<string> = []
  for (const segment of (target.startsWith("/") ? target : folder + target).split("/")) {
    if (segment === "..") segments.pop()
    else if (segment !== "." && segment !== "") segments.push(segment)
  }
  return segments.join("/").toLowerCase()
}

const linksOf = (parts: Parts, path: string): Effect.Effect<Array<Link>, SheetError> => {
  const folder = path.slice(0, path.lastIndexOf("/") + 1)
  return Effect.map(
    parts.elements(`${folder}_rels/${path.slice(folder.length)}.rels`, "Relationship"),
    (links) =>
      links.map(({ attributes: { Id, Type, Target = "" } }) => ({
        id: Id,
        kind: Type?.split("/").at(-1),
        path: resolved(folder, Target),
      })),
  )
}

const stringsIn = (parts: Parts, path: string): Effect.Effect<Array<Cell>, SheetError> => {
  const strings: Array<Cell> = []
  const text = new RichText(parts.entries)
  const close: XmlVisitor["close"] = (name, content) => {
    if (name !== "si") return text.close(name, content)
    strings.push(text.take() ?? "")
    parts.entries.spend(1)
  }
  return Effect.as(
    parts.visit(path, { open: (name, attributes) => text.open(name, attributes), close }),
    strings,
  )
}

const stylesIn = (parts: Parts, path: string): Effect.Effect<Array<Style>, SheetError> =>
  Effect.map(parts.elements(path, "numFmt", "xf", "font", "strike"), (elements) => {
    const under = (parent: string) =>
      elements.filter((each) => each.parent === parent).map(({ attributes }) => attributes)
    // A spreadsheet allows 255 characters in a format.
    const codes = new Map(
      under("numFmts").map(({ numFmtId, formatCode = "" }) => [
        numFmtId,
        decodeEntities(formatCode.slice(0, 1000)),
      ]),
    )
    const formatOf = memoByText((id) => numberFormat(Number(id), codes.get(id)))
    const struckFonts = elements.flatMap(({ parent }, at) => {
      const inside = elements[at + 1]
      return parent === "fonts" ? inside?.name === "strike" && isOn(inside.attributes) : []
    })
    return under("cellXfs").map(({ numFmtId = "0", fontId = "0" }) => ({
      format: formatOf(numFmtId),
      isStruck: struckFonts[Number(fontId)] === true,
    }))
  })

const gridOf = (
  parts: Parts,
  shared: Shared,
  { name, isHidden }: Omit<Sheet, "grid">,
  path: string,
): Effect.Effect<Grid, SheetError> =>
  Effect.gen(function* () {
    const hiding = new Hiding()
    const reader = worksheetReader(shared, hiding)
    yield* parts.visit(path, reader)
    if (reader.rows.length > sheetLimits["sheet-rows"].maximum) return yield* sheetLimitExceeded("sheet-rows")
    // Blank rows count too, since later stages walk over them.
    parts.entries.spend(reader.rows.length)
    // Excel keeps the filter of a range that is formatted as a table in a part of its own.
    for (const link of hiding.hasRows && hiding.hasTables ? yield* linksOf(parts, path) : [])
      if (link.kind === "table") yield* parts.visit(link.path, hiding)
    return { name, rows: reader.rows, hiding: hiding.testFor(isHidden) }
  })

export const openWorkbook = (
  bytes: Uint8Array,
  { cells, size }: FileBudget,
): Effect.Effect<ReadonlyArray<Sheet>, SheetError> =>
  Effect.gen(function* () {
    const parts = new Parts(yield* zipEntries(bytes), cells, size)
    if (parts.files.has("content.xml")) return yield* unsupported("an OpenDocument file (.ods)")
    const main = parts.files.has("_rels/.rels")
      ? (yield* linksOf(parts, "")).find(({ kind }) => kind === "officeDocument")
      : undefined
    if (main?.path.endsWith(".bin")) return yield* unsupported("a binary workbook (.xlsb)")
    const elements = main === undefined ? [] : yield* parts.elements(main.path, "sheet", "calcPr")
    const listed = elements.filter(({ name }) => name === "sheet")
    if (main === undefined || listed.length === 0)
      return yield* unsupported("a zip archive that holds no workbook")

    const links = yield* linksOf(parts, main.path)
    const [strings, styles] = ["sharedStrings", "styles"].map((wanted) =>
      links.find(({ kind, path }) => kind === wanted && parts.files.has(path)),
    )
    const shared: Shared = {
      strings: strings ? yield* stringsIn(parts, strings.path) : [],
      styles: styles ? yield* stylesIn(parts, styles.path) : [],
      needsCalculating: elements.some(({ attributes }) => asksToCalculate(attributes)),
      cells: parts.cells,
      size: parts.size,
    }
    const linkById = new Map(links.map((link) => [link.id, link]))
    const found = listed.flatMap(({ attributes }) => {
      const link = linkById.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1])
      const name = decodeEntities(attributes.name ?? "")
      const isHidden = (attributes.state ?? "visible") !== "visible"
      return link?.kind === "worksheet"
        ? [{ name, isHidden, grid: gridOf(parts, shared, { name, isHidden }, link.path) }]
        : []
    })
    // Several tables of a price book may ask for one sheet.
    return yield* Effect.forEach(found, (sheet) =>
      Effect.map(Effect.cached(sheet.grid), (grid) => ({ ...sheet, grid })),
    )
  })
