import type { BrandTypeId } from "effect/Brand"
import type * as Effect from "effect/Effect"
import {
  ConflictingBasePrice,
  givenTwice,
  InconsistentOptions,
  limitExceeded,
  type TreeError,
} from "../domain/Errors.js"
import { limits } from "../domain/Limits.js"
import type { BasePrice, BasePrices, OptionValues } from "../domain/Model.js"
import { pricedPerField } from "../domain/Money.js"
import { type KeyOf, makeKeyOf, type NameOptions } from "../domain/Names.js"
import { pointer, type TwoRows } from "../domain/Place.js"
import {
  anyQuantity,
  asResult,
  isBreak,
  keyOfValues,
  type QuantityRange,
  rangesOf,
  sharedBy,
} from "../domain/Quantities.js"
import type { Reporter, ReportOptions } from "../domain/Rejected.js"
import { Collector, type Rejected } from "../domain/Rejected.js"
import type { Term } from "../domain/Terms.js"
import type { Writable } from "../support/Objects.js"
import { isOwn } from "../support/Objects.js"
import { named } from "../support/Text.js"
import { Budget, isPauseDue, runWork, type Work } from "../support/Work.js"
import { attachCharges } from "./Attach.js"
import { errorsInBands } from "./Bands.js"
import { growProduct } from "./Branches.js"
import { errorsInDefaults } from "./Defaults.js"
import { doubtsAboutTargets } from "./NearNames.js"
import {
  isCharge,
  keptOfferedValues,
  levelOf,
  type Overlaps,
  type PriceTree,
  type Product,
  type ProductRows,
  type Row,
  spell,
} from "./Nodes.js"
import { disputedTerm, otherTerms, termsOf } from "./Terms.js"

/** Why a row is left out of the tree, or conflicts. The error is built only if it is shown. */
interface RowError {
  readonly index: number
  readonly build: () => TreeError
}

/** A product that is still gaining rows. */
interface Draft extends Writable<Product> {
  rows: Array<Row>
}

const none: ReadonlyArray<never> = []

const newDraft = (source: BasePrice, keyOf: KeyOf): Draft => {
  const { productType, options } = source
  const names = Object.keys(options).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
  return {
    productType,
    optionNames: names.length === 0 ? none : names,
    optionKeys: names.length === 0 ? none : names.map(keyOf),
    keyOf,
    terms: termsOf(source, keyOf),
    rows: [],
    root: undefined,
    steps: 0,
    charges: none,
  }
}

/** A list whose values are keys already, as most are, is not copied. That spares much of a tree's memory. */
const keysOf = (values: ReadonlyArray<string>, keyOf: KeyOf): ReadonlyArray<string> => {
  for (const value of values) if (keyOf(value) !== value) return values.map(keyOf)
  return values
}

/** The keys of a row's values by level, if it names each of the product's options once and no other. */
const valuesByLevel = (options: OptionValues, product: ProductRows): Row["values"] | undefined => {
  const values = new Array<ReadonlyArray<string>>(product.optionKeys.length)
  let count = 0
  for (const name in options) {
    if (!isOwn.call(options, name)) continue
    const level = levelOf(product, name)
    if (level < 0 || values[level] !== undefined) return undefined
    values[level] = keysOf(options[name] ?? [], product.keyOf)
    count++
  }
  return count === values.length ? values : undefined
}

/** Why a row's options are not those of its product. */
const misfit = ({ options }: BasePrice, index: number, product: ProductRows): TreeError => {
  const names = Object.keys(options)
  const firstByKey = new Map<string, string>()
  for (const name of names) {
    const first = firstByKey.get(product.keyOf(name))
    if (first !== undefined)
      return givenTwice(pointer([index, "options", name]), `Option ${named(first)}`, first, name)
    firstByKey.set(product.keyOf(name), name)
  }
  return new InconsistentOptions({
    path: `/${index}`,
    rows: [product.rows[0]?.index ?? index, index],
    productType: product.productType,
    optionNames: [[...product.optionNames], names.sort()],
  })
}

const hasTooManyOptions = ({ options }: BasePrice): boolean =>
  Object.keys(options).length > limits.options.maximum

const rowError = (source: BasePrice, index: number, product: ProductRows | undefined): RowError => ({
  index,
  build: () =>
    product === undefined || hasTooManyOptions(source)
      ? limitExceeded("options", { path: `/${index}/options` })
      : misfit(source, index, product),
})

const termsError = (term: Term, first: BasePrice, own: BasePrice, index: number): RowError => ({
  index,
  build: () => otherTerms(term, first, own, index),
})

/** Gives the reason if the row is left out. */
const addRow = (
  source: BasePrice,
  index: number,
  drafts: Map<string, Draft>,
  keyOf: KeyOf,
): RowError | undefined => {
  const key = keyOf(source.productType)
  const product = drafts.get(key) ?? (hasTooManyOptions(source) ? undefined : newDraft(source, keyOf))
  const values = product && valuesByLevel(source.options, product)
  if (product === undefined || values === undefined) return rowError(source, index, product)
  const { productType } = product
  const first = product.rows[0]?.source ?? source
  const disputed = disputedTerm(first, source, keyOf)
  if (disputed !== undefined) return termsError(disputed, first, source, index)
  const row: Row = { index, basePrice: source.basePrice, values, range: anyQuantity, source, productType }
  if (product.rows.length > 0) product.rows.push(row)
  else {
    // Many products have one row, and a push would make room for 17.
    product.rows = [row]
    drafts.set(key, product)
  }
  return undefined
}

const givesQuantities = ({ source }: Row): boolean => source.forQuantity !== undefined

/** A row's range can be settled only once all the rows of its product are known. */
function* withRanges(rows: ReadonlyArray<Row>): Work<Array<Row>> {
  const ranges = yield* rangesOf(
    rows,
    ({ source }) => source.forQuantity,
    ({ values }) => keyOfValues(values),
  )
  return rows.map((row, at) => ({ ...row, range: ranges[at] ?? row.range }))
}

interface Overlap extends TwoRows {
  readonly productType: string
  readonly options: Readonly<Record<string, string>>
  readonly forQuantity?: QuantityRange
  readonly pricedPer?: number
}

/** The facts of two rows that overlap, with one combination that both price. */
export const overlapOf = (tree: PriceTree, row: Row, earlier: Row): Overlap => {
  const { productType } = row
  const product = tree.products.get(tree.keyOf(productType))
  const offered = product && keptOfferedValues(product)
  const options = product?.optionNames.map((name, level) => {
    const earlierValues = new Set(earlier.values[level])
    return [name, spell(offered?.[level], row.values[level]?.find((key) => earlierValues.has(key)) ?? "")]
  })
  const shared = [earlier, row].some(isBreak) && sharedBy(earlier.range, row.range)
  return {
    path: `/${row.index}`,
    rows: [earlier.index, row.index],
    productType,
    options: Object.fromEntries(options ?? []),
    ...(shared && { forQuantity: asResult(shared) }),
    ...pricedPerField(product?.terms.pricedPer),
  }
}

const conflict = (tree: PriceTree, row: Row, earlier: Row): ConflictingBasePrice => {
  const overlap = overlapOf(tree, row, earlier)
  return new ConflictingBasePrice({
    ...overlap,
    prices: [earlier.basePrice, row.basePrice],
    ...(overlap.forQuantity && { ranges: [asResult(earlier.range), asResult(row.range)] }),
  })
}

const errorsInTerms = (product: Product): ReadonlyArray<() => TreeError> =>
  product.terms.bandedBy
    ? [...errorsInBands(product), ...errorsInDefaults(product)]
    : errorsInDefaults(product)

export interface BuildOptions extends NameOptions {
  /** The list was in use, and so is never refused for a doubt. */
  readonly isKept?: boolean
}

export interface Built {
  /** Of the rows that fit. Where they conflict the first counts, so it is not for pricing after errors. */
  readonly tree: PriceTree
  /** The product types, as keys, of the rows that were left out. */
  readonly incomplete: ReadonlySet<string>
  readonly overlaps: ReadonlyMap<Row, Row>
}

/** Reports errors in the order of the rows. A row that is `undefined` is passed over. */
export function* buildTreeWork(
  basePrices: ReadonlyArray<BasePrice | undefined>,
  options: BuildOptions,
  errors: Reporter<TreeError>,
): Work<Built> {
  const keyOf = makeKeyOf(options)
  const products = new Map<string, Draft>()
  const incomplete = new Set<string>()
  const rowErrors: Array<RowError> = []
  for (let index = 0; index < basePrices.length; index++) {
    const source = basePrices[index]
    if (isPauseDue(index)) yield
    const refused = source && addRow(source, index, products, keyOf)
    if (source === undefined || refused === undefined) continue
    incomplete.add(keyOf(source.productType))
    rowErrors.push(refused)
  }

  const budget = new Budget(limits["tree-work"].maximum)
  const overlaps: Overlaps = new Map()
  let hasBreaks = false
  let hasCharges = false
  let hasMeasures = false
  let hasSums = false
  for (const [key, product] of products) {
    const hadBudget = !budget.isExhausted
    const isByQuantity = product.rows.some(givesQuantities)
    hasBreaks ||= isByQuantity
    hasCharges ||= isCharge(product)
    hasMeasures ||= product.terms.multipliedBy !== undefined
    hasSums ||= product.terms.pricedAs !== undefined
    if (isByQuantity) product.rows = yield* withRanges(product.rows)
    yield* growProduct(product, budget, overlaps)
    // A row that was left out may be the one that offers a default.
    for (const build of incomplete.has(key) ? [] : errorsInTerms(product))
      rowErrors.push({ index: product.rows[0]?.index ?? 0, build })
    if (hadBudget && budget.isExhausted)
      errors.add(() => limitExceeded("tree-work", { path: `/${product.rows[0]?.index}` }))
  }
  const names = { products, keyOf, exactNames: Boolean(options.exactNames) }
  const unknownTargets = yield* attachCharges(names, ({ rows }, build) =>
    rowErrors.push({ index: rows[0]?.index ?? 0, build }),
  )
  const unbranded: Omit<PriceTree, BrandTypeId> = {
    _tag: "PriceTree",
    ...names,
    hasBreaks,
    hasCharges,
    hasMeasures,
    hasSums,
    unknownTargets,
    isKept: Boolean(options.isKept),
  }
  // The cast adds the brand, which exists only in the type.
  const tree = Object.freeze(unbranded) as PriceTree

  // A product whose rows were left out is not unknown.
  const isWhole = incomplete.size === 0 && !basePrices.includes(undefined)
  for (const found of isWhole && !tree.isKept ? doubtsAboutTargets(tree) : []) rowErrors.push(found)
  for (const [row, earlier] of overlaps)
    if (earlier.basePrice !== row.basePrice)
      rowErrors.push({ index: row.index, build: () => conflict(tree, row, earlier) })
  for (const { build } of rowErrors.sort((a, b) => a.index - b.index)) errors.add(build)
  return { tree, incomplete, overlaps }
}

/** For rows that have just been decoded, and so need not be tested again. */
export const treeOfDecoded = (
  basePrices: BasePrices,
  options: BuildOptions & ReportOptions,
): Effect.Effect<PriceTree, Rejected<TreeError>> =>
  runWork(function* () {
    const errors = new Collector<TreeError>(options)
    return errors.or((yield* buildTreeWork(basePrices, options, errors)).tree)
  })
