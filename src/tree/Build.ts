import { ConflictingBasePrice, InconsistentOptions, limitExceeded, type TreeError } from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { BasePrice, OptionValues } from "../domain/Model.js"
import { isWhole } from "../domain/Money.js"
import { type KeyOf, makeKeyOf, type NameOptions } from "../domain/Names.js"
import { pointer, type TwoRows } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { twoSpellings, wrongAmount } from "../domain/Shapes.js"
import { named } from "../domain/Text.js"
import { Budget, isPauseDue, type Work } from "../domain/Work.js"
import { grow } from "./Grow.js"
import { keptOfferedValues, levelOf, type PriceTree, type Product, type Row, spell } from "./Nodes.js"

/** Why a row is left out of the tree. The error is built only if it is shown. */
type Refusal = () => TreeError

const newProduct = ({ productType, options }: BasePrice, keyOf: KeyOf): Product => {
  const optionNames = Object.keys(options).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
  return {
    productType,
    optionNames,
    optionKeys: optionNames.map(keyOf),
    keyOf,
    rows: [],
    root: undefined,
    steps: 0,
  }
}

/** Most lists are their own keys, and not to copy those spares much of a tree's memory. */
const keysOf = (values: ReadonlyArray<string>, keyOf: KeyOf): ReadonlyArray<string> => {
  for (const value of values) if (keyOf(value) !== value) return values.map(keyOf)
  return values
}

/** The keys of a row's values by level, if it names each of the product's options once and no other. */
const valuesByLevel = (options: OptionValues, product: Product): Row["values"] | undefined => {
  const names = Object.keys(options)
  if (names.length !== product.optionKeys.length) return undefined
  const values = new Array<ReadonlyArray<string>>(names.length)
  for (const name of names) {
    const level = levelOf(product, name)
    if (level < 0 || values[level] !== undefined) return undefined
    values[level] = keysOf(options[name] ?? [], product.keyOf)
  }
  return values
}

const misfit = ({ options }: BasePrice, index: number, product: Product): TreeError => {
  const names = Object.keys(options)
  const firstByKey = new Map<string, string>()
  for (const name of names) {
    const first = firstByKey.get(product.keyOf(name))
    if (first !== undefined)
      return twoSpellings(pointer([index, "options", name]), `Option ${named(first)}`, first, name)
    firstByKey.set(product.keyOf(name), name)
  }
  return new InconsistentOptions({
    path: `/${index}`,
    rows: [product.rows[0]?.index ?? index, index],
    productType: product.productType,
    optionNames: [product.optionNames, names.sort()],
  })
}

const addRow = (
  source: BasePrice,
  index: number,
  products: Map<string, Product>,
  keyOf: KeyOf,
): Row | Refusal => {
  const { basePrice, options } = source
  if (!isWhole(basePrice)) return () => wrongAmount(`/${index}`, "base-price", basePrice)
  if (Object.keys(options).length > limits.options.maximum) {
    return () => limitExceeded("options", { path: `/${index}/options` })
  }
  const key = keyOf(source.productType)
  const product = products.get(key) ?? newProduct(source, keyOf)
  const values = valuesByLevel(options, product)
  if (values === undefined) return () => misfit(source, index, product)
  const row: Row = { index, basePrice, values, source, product, overlaps: undefined }
  if (product.rows.push(row) === 1) products.set(key, product)
  return row
}

/** The facts of two rows that overlap, with one combination that both price. */
export const overlapOf = (
  row: Row,
  earlier: Row,
): TwoRows & { readonly productType: string; readonly options: Readonly<Record<string, string>> } => {
  const { productType, optionNames } = row.product
  const offered = keptOfferedValues(row.product)
  const options = optionNames.map((name, level) => {
    const earlierValues = new Set(earlier.values[level])
    return [name, spell(offered[level], row.values[level]?.find((key) => earlierValues.has(key)) ?? "")]
  })
  return {
    path: `/${row.index}`,
    rows: [earlier.index, row.index],
    productType,
    options: Object.fromEntries(options),
  }
}

export interface Built {
  /** Of the rows that fit. Where they conflict the first counts, so it is not for pricing after errors. */
  readonly tree: PriceTree
  /** The product types, as keys, of the rows that were left out. */
  readonly incomplete: ReadonlySet<string>
}

/** Reports errors in the order of the rows. A row that is `undefined` is passed over. */
export function* build(
  basePrices: ReadonlyArray<BasePrice | undefined>,
  options: NameOptions,
  errors: Reporter<TreeError>,
): Work<Built> {
  const keyOf = makeKeyOf(options)
  const products = new Map<string, Product>()
  const incomplete = new Set<string>()
  const outcomes: Array<Row | Refusal> = []
  for (let index = 0; index < basePrices.length; index++) {
    const source = basePrices[index]
    if (isPauseDue(index)) yield
    if (source === undefined) continue
    const outcome = addRow(source, index, products, keyOf)
    if (typeof outcome === "function") incomplete.add(keyOf(source.productType))
    outcomes.push(outcome)
  }

  const budget = new Budget(limits["tree-work"].maximum)
  for (const product of products.values()) {
    yield* grow(product, budget)
    if (budget.isExhausted) {
      errors.add(() => limitExceeded("tree-work", { path: `/${product.rows[0]?.index}` }))
      break
    }
  }

  for (const row of outcomes) {
    if (typeof row === "function") errors.add(row)
    else if (row.overlaps !== undefined && row.overlaps.basePrice !== row.basePrice) {
      const earlier = row.overlaps
      errors.add(
        () =>
          new ConflictingBasePrice({
            ...overlapOf(row, earlier),
            prices: [earlier.basePrice, row.basePrice],
          }),
      )
    }
  }
  return { tree: { _tag: "PriceTree", products, keyOf }, incomplete }
}
