// Guesses the header of a sheet that has no usual one. A guess is only ever suggested, and never read.

import { nearestOf } from "../../domain/Names.js"
import { type Cell, type Cells, type Grid, isFilled, textOf } from "../cells/Grid.js"
import { isAmount, isDash, readPriceCell } from "../money/PriceCell.js"
import type { ColumnNames } from "../Options.js"
import { columnsBetween, endsOfRange, nameOfHeader } from "./Columns.js"
import { columnsWhere, headerKey } from "./Layout.js"

export interface Guess {
  readonly grid: Grid
  readonly row: number
  /** What would read it, if it has both products and prices. */
  readonly names: ColumnNames | undefined
  /** Other headers that may be the price. */
  readonly otherPrices: ReadonlyArray<string>
  readonly score: number
}

/** Matches a header that has one of these words in it. */
const anyOf = (words: string): RegExp => new RegExp(words.replaceAll(" ", "|"), "i")

/** Matches a header that is one of these words. */
const oneOf = (words: string): RegExp => new RegExp(`^(?:${anyOf(words).source})$`, "i")

// In both lists the likelier words come first.
const productWords = [
  /^(?:product|item|article)[\s_-]*(?:name|title)?$/i, // Item, Product name
  oneOf("name nom nombre nome naam title titel titre artikel produkt produit producto prodotto produto"),
  anyOf("name bezeichnung désignation designation libellé товар наименование 商品 品名"),
  anyOf("product item artik model descri"),
  anyOf("code sku ref"),
]
const priceWords = [
  anyOf("price preis prix precio preço preco prezzo prijs pris cena цена 価格 价格"),
  anyOf("retail rrp msrp trade wholesale tarif netto brutto"),
  oneOf("net gross rate fee"),
  anyOf("cost amount betrag value"),
]

/** `Cost price` and `Compare at price` are prices, but the last to suggest. */
const otherThanSelling = anyOf("cost compare old total purchase buy")
const optionWords = anyOf(
  "size color colour größe groesse farbe taille couleur talla taglia maat kleur material variant finish",
)
const countWords = anyOf(
  String.raw`stock lager bestand qty quantity menge weight year sku code \b(?:ean|id|nr|no)\b _id ^#$`,
)

export const isOptionLike = (header: string): boolean => optionWords.test(header)

interface Column {
  readonly index: number
  readonly name: string
  readonly filled: number
  /** A third of its cells or more are amounts. */
  readonly hasAmounts: boolean
  readonly hasMoney: boolean
}

/** An amount with cents or a currency. */
const isMoney = (cell: Cell | undefined): boolean => {
  const price = readPriceCell(cell)
  return typeof price !== "string" && (price.claim.showsCents || price.claim.hasCurrency)
}

const columnOf = (headers: Cells, index: number, below: Grid["rows"]): Column => {
  const cells = below.map((each) => each?.[index]).filter((cell) => isFilled(cell) && !isDash(cell))
  const amounts = cells.filter(isAmount)
  return {
    index,
    name: nameOfHeader(headers[index]),
    filled: cells.length,
    hasAmounts: amounts.length > 0 && amounts.length >= cells.length / 3,
    hasMoney: amounts.some(isMoney),
  }
}

const ranked = (columns: ReadonlyArray<Column>, words: ReadonlyArray<RegExp>): Array<Column> => [
  ...new Set(words.flatMap((pattern) => columns.filter(({ name }) => pattern.test(name)))),
]

/** The longest stretch of columns that stand side by side. */
const longestRun = (columns: ReadonlyArray<Column>): ReadonlyArray<Column> => {
  const runs: Array<Array<Column>> = []
  for (const column of columns) {
    const run = runs.at(-1)
    if (run?.at(-1)?.index === column.index - 1) run.push(column)
    else runs.push([column])
  }
  return runs.sort((a, b) => b.length - a.length)[0] ?? []
}

/** The column that a name, perhaps misspelled, stands for. */
const meantBy = (name: string | undefined, columns: ReadonlyArray<Column>): Array<Column> => {
  if (name === undefined) return []
  const nearest =
    nearestOf(
      columns.map((column) => column.name),
      name,
    ) ?? name
  const called = (wanted: string) => columns.find((column) => headerKey(column.name) === headerKey(wanted))
  return [called(name) ?? called(nearest) ?? []].flat()
}

/** The columns of the price that the user has named: a range, or one. */
const namedPrices = (
  headers: Cells,
  price: string | undefined,
  columns: ReadonlyArray<Column>,
): Array<Column> => {
  const range = columnsBetween(headers, endsOfRange(headers, price ?? ""))
  const found = columns.filter(({ index }) => range.includes(index))
  return found.length > 0 ? found : meantBy(price, columns)
}

/** Columns of amounts that no header explains, side by side. Those that look like money come first. */
const unlabelledPrices = (amounts: ReadonlyArray<Column>): ReadonlyArray<Column> => {
  const unexplained = amounts.filter(({ name }) => !countWords.test(name) && !isOptionLike(name))
  const money = longestRun(unexplained.filter(({ hasMoney }) => hasMoney))
  return money.length > 0 ? money : longestRun(unexplained)
}

const namesOf = (
  product: Column,
  prices: ReadonlyArray<Column>,
  options: ReadonlyArray<Column>,
  across: string | undefined,
): ColumnNames => {
  const usualAcross = options.some(({ name }) => headerKey(name) === "size") ? "Variant" : "Size"
  const ends = new Set([prices[0]?.name, prices.at(-1)?.name])
  return {
    product: product.name,
    price: [...ends].join(".."),
    across: prices.length > 1 ? (across ?? usualAcross) : undefined,
    options: options.map(({ name }) => name),
  }
}

const guessAt = (grid: Grid, row: number, given: ColumnNames): Guess => {
  const headers = grid.rows[row]?.slice(0, 200) ?? []
  const below = grid.rows.slice(row + 1, row + 101)
  const isNamable = (header: Cell | undefined): boolean => isFilled(header) && textOf(header).length <= 100
  const columns = columnsWhere(headers, isNamable).map((index) => columnOf(headers, index, below))
  const named = {
    product: meantBy(given.product, columns),
    prices: namedPrices(headers, given.price, columns),
    options: (given.options ?? []).flatMap((name) => meantBy(name, columns)),
  }
  const taken = new Set(Object.values(named).flat())
  const free = columns.filter((column) => !taken.has(column))

  const amounts = free.filter(({ hasAmounts }) => hasAmounts)
  const isLast = ({ name }: Column): number => Number(otherThanSelling.test(name))
  const byPriceWord = ranked(amounts, priceWords).sort((a, b) => isLast(a) - isLast(b))
  const guessedPrices = byPriceWord.length > 0 ? byPriceWord.slice(0, 1) : unlabelledPrices(amounts)
  const prices = named.prices.length > 0 ? named.prices : guessedPrices

  const others = free.filter((column) => !prices.includes(column) && column.filled > 0)
  const texts = others.filter(({ hasAmounts, name }) => !hasAmounts && !isOptionLike(name))
  const byProductWord = ranked(texts, productWords)
  const [product] = [...named.product, ...byProductWord, ...texts, ...others]
  const optionLike = others.filter((column) => column !== product && isOptionLike(column.name))
  const options = named.options.length > 0 ? named.options : optionLike

  const widest = Math.max(0, ...below.map((cells) => cells?.filter(isFilled).length ?? 0))
  const signs = [
    ...[named.product, named.prices, byPriceWord, byProductWord, prices].map(({ length }) => length > 0),
    columns.length >= 0.6 * widest,
    !headers.some(isAmount),
  ]
  return {
    grid,
    row,
    names: product && prices.length > 0 ? namesOf(product, prices, options, given.across) : undefined,
    otherPrices: byPriceWord.filter((column) => !prices.includes(column)).map(({ name }) => name),
    score: signs.filter(Boolean).length,
  }
}

/** A row of prices is no header, though one of sizes such as 8, 10 and 12 may be. */
const mayBeHeader = (cells: Cells = []): boolean =>
  columnsWhere(cells, isFilled).length > 1 && !cells.some(isMoney)

/** The likeliest of the first rows of these sheets. Of equals, the earliest wins. */
export const guessHeader = (grids: ReadonlyArray<Grid>, given: ColumnNames): Guess | undefined =>
  grids
    .slice(0, 20)
    .flatMap((grid) =>
      [...grid.rows.slice(0, 100).keys()]
        .filter((row) => mayBeHeader(grid.rows[row]))
        .slice(0, 20)
        .map((row) => guessAt(grid, row, given)),
    )
    .sort((a, b) => b.score - a.score)[0]
