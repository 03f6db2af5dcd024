// Discounts meet their list once, before any cart: that is when a name can be seen to be wrong.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { unknownDiscounts } from "../analysis/UnknownProducts.js"
import type { InvalidShape } from "../domain/Errors.js"
import type { Discounts } from "../domain/Model.js"
import type { Note } from "../domain/Notes.js"
import type { Rejected } from "../domain/Rejected.js"
import { rejectedFor } from "../domain/Rejected.js"
import { discountTableOf } from "../pricing/Discount.js"
import type { QuoteOptions } from "../pricing/Rules.js"
import type { Source } from "../text/Source.js"
import type { PriceTree } from "../tree/Nodes.js"
import { placer, within } from "./source/Locate.js"
import { tell } from "./source/Notes.js"

/** The errors and notes have their places in the file. */
export const notesOnDiscountFile = (
  tree: PriceTree,
  file: Source<Discounts>,
): Effect.Effect<ReadonlyArray<Note>, Rejected<InvalidShape>> =>
  within(file, (discounts) =>
    Effect.flatMap(
      Effect.suspend(() => discountTableOf(tree, discounts)),
      (table) => {
        if (table.slip) return rejectedFor(table.slip)
        const notes = unknownDiscounts(tree, table)
        return Effect.succeed(notes.map(placer(file, notes)))
      },
    ),
  )

/** Errors of the option are left to the check of the rules. */
export const noteDiscountsOption = (tree: PriceTree, { discounts }: QuoteOptions): Effect.Effect<void> =>
  Effect.suspend(() => {
    const table = discounts ? Either.getOrUndefined(discountTableOf(tree, discounts)) : undefined
    return Effect.forEach(table ? unknownDiscounts(tree, table) : [], tell, { discard: true })
  })

/** The options with the file's discounts, if there is one. The listeners hear of those that no cart can get. */
export const withDiscounts = <Options extends QuoteOptions>(
  options: Options,
  tree: PriceTree,
  file: Source<Discounts> | undefined,
): Effect.Effect<Options, Rejected<InvalidShape>> =>
  file === undefined
    ? Effect.as(noteDiscountsOption(tree, options), options)
    : notesOnDiscountFile(tree, file).pipe(
        Effect.flatMap(Effect.forEach(tell)),
        Effect.as({ ...options, discounts: file.value }),
      )
