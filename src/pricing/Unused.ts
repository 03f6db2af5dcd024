// A line that leaves a charge out by a slip would only be cheaper. So nothing that it asks for is ignored: neither an option
// that nothing uses, nor a charge's option that stands outside `options`. A shopper may read these errors, so they speak of
// neither rows nor flags.

import { otherFieldsOf } from "../decode/OtherFields.js"
import { copyWith } from "../domain/CopyWith.js"
import type { LookupError } from "../domain/Errors.js"
import { InvalidOption } from "../domain/Errors.js"
import type { Item } from "../domain/Model.js"
import { fieldKey, nearestOf } from "../domain/Names.js"
import type { Wording } from "../domain/Place.js"
import { linePointer } from "../domain/Place.js"
import type { Reporter } from "../domain/Rejected.js"
import { memoByObject } from "../support/Memo.js"
import { isGiven, isPlainObject, isText } from "../support/Objects.js"
import { listed, named, quoted } from "../support/Text.js"
import { widestKeyOf } from "../tree/Match.js"
import type { PriceTree, Product } from "../tree/Nodes.js"
import { isCharge } from "../tree/Nodes.js"
import type { Rules } from "./Rules.js"
import type { Uses } from "./Uses.js"
import { givenFor, neededBy } from "./Uses.js"

const namesOf = (product: Product): ReadonlyArray<string> => [
  ...neededBy(product).names,
  ...(product.terms.countedPer?.names ?? []),
]

/** The first charge of the list that has an option, by the widest key of that option. */
const chargesByOption = memoByObject((tree: PriceTree) => {
  const charges = new Map<string, Product>()
  for (const charge of [...tree.products.values()].filter(isCharge).reverse())
    for (const name of namesOf(charge)) charges.set(widestKeyOf(tree, name), charge)
  return charges
})

const chargeWith = (tree: PriceTree, name: string): Product | undefined =>
  chargesByOption(tree).get(widestKeyOf(tree, name))

type Hint = Pick<InvalidOption, "charge"> & Partial<Pick<Wording, "problem">> & Pick<Wording, "remedy">

/** What is known about why nothing uses the option. */
const hintOn = ({ tree, countPer }: Rules, { product, names, charges }: Uses, name: string): Hint => {
  const halfGiven = charges.find((use) => [givenFor(use), use.countedPer].flat(2).includes(name))
  if (halfGiven !== undefined)
    return {
      remedy: `It is for ${quoted(halfGiven.charge.productType)}, which also needs ${listed(halfGiven.lacking, quoted)}. Add that, or leave ${quoted(name)} out.`,
    }
  // This comes before near names. To rename `back-inks` to the `front-inks` that a product does have would order another print.
  const charge = chargeWith(tree, name)?.productType
  if (charge !== undefined)
    return {
      charge,
      problem: `${named(product.productType)} is not offered with ${quoted(charge)}, which ${quoted(name)} asks for.`,
      remedy: `Choose another product, or order this one without it and leave ${quoted(name)} out.`,
    }
  const known = [...new Set([product, ...charges.map((use) => use.charge)].flatMap(namesOf).concat(countPer))]
  const given = new Set(names.map((each) => widestKeyOf(tree, each)))
  const nearest = nearestOf(
    known.filter((each) => !given.has(widestKeyOf(tree, each))),
    name,
  )
  const advice = nearest
    ? `Did you mean ${quoted(nearest)}?`
    : "Correct its name, or leave it out if it asks for nothing."
  return { remedy: `${advice} Known: ${listed(known, quoted) || "none"}.` }
}

const refusal = ({ product }: Uses, path: string, name: string, value: string | undefined, hint: Hint) =>
  copyWith(
    new InvalidOption({
      path,
      productType: product.productType,
      option: name,
      unusedOption: name,
      value,
      offered: [],
      nearest: undefined,
    }),
    {
      problem: `Nothing on this line of ${named(product.productType)} uses the option ${quoted(name)}.`,
      ...hint,
    },
  )

export const refuseUnused = (
  rules: Rules,
  uses: Uses,
  options: Item["options"],
  index: number,
  errors: Reporter<LookupError>,
): void => {
  for (const name of uses.unused)
    errors.add(() =>
      refusal(uses, linePointer(index, "options", name), name, options[name], hintOn(rules, uses, name)),
    )
}

const nameOfPair = (pair: unknown): Array<string> =>
  Object.entries(isPlainObject(pair) ? pair : {}).flatMap(([key, name]) =>
    ["name", "key"].includes(fieldKey(key)) && isText(name) ? name : [],
  )

/** The field's own name, and those one level down, where shops' platforms put a line's properties. */
const namesIn = (field: string, value: unknown): Array<string> => {
  if (Array.isArray(value)) return [field, ...value.flatMap(nameOfPair)]
  if (isPlainObject(value)) return [field, ...Object.keys(value).filter((key) => isGiven(value[key]))]
  return isGiven(value) ? [field] : []
}

/** `line` is as it was given, with the fields that are none of a line's own. */
export const refuseMisplaced = (
  { tree, allowOptions }: Rules,
  uses: Uses,
  line: unknown,
  index: number,
  errors: Reporter<LookupError>,
): void => {
  let harmless: ReadonlySet<string> | undefined
  for (const [field, value] of otherFieldsOf(line))
    for (const name of namesIn(field, value)) {
      const charge = chargeWith(tree, name)
      if (charge === undefined) continue
      harmless ??= new Set([...uses.names, ...allowOptions].map((each) => widestKeyOf(tree, each)))
      if (harmless.has(widestKeyOf(tree, name))) continue
      errors.add(() =>
        refusal(uses, linePointer(index, field), name, undefined, {
          problem: `${quoted(name)} is an option of ${quoted(charge.productType)}, but stands outside the options of this line.`,
          remedy: 'Move it into "options", or leave it out.',
        }),
      )
    }
}
