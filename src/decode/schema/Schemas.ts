// The canonical form of both files, format version 1. Each description completes "Expected …".

import * as Schema from "@effect/schema/Schema"
import type { OptionValues } from "../../domain/Model.js"
import { isWhole, maxAmount } from "../../domain/Money.js"
import { type AmountField, amounts } from "../../domain/Shapes.js"
import { isText } from "../../support/Objects.js"
import { type ItemSchema, itemOf, type Member, nonEmptyListOf, recordOf } from "./InPlace.js"

export interface LineFields {
  readonly "product-type": string
  readonly options?: Readonly<Record<string, string>> | undefined
  readonly "artist-markup": number
  readonly quantity: number
}

export interface RowFields {
  readonly "product-type": string
  readonly options: OptionValues
  readonly "base-price": number
}

const amount = (field: AmountField): Member<number> => {
  const description = amounts[field]
  const jsonSchema = { type: "integer", minimum: 0, maximum: maxAmount, description }
  return { is: isWhole, schema: Schema.declare(isWhole, { description, jsonSchema }) }
}

const text = (description: string): Member<string> => ({
  is: isText,
  schema: Schema.String.annotations({ description, jsonSchema: { type: "string", description } }),
})

const ProductType = text('a name in quotes, such as "hoodie"')
const OptionValue = text('one value in quotes, such as "xl"')
const OptionValueList = nonEmptyListOf(OptionValue, 'a list of one or more values, such as ["xl", "2xl"]')

export const line: ItemSchema<LineFields> = itemOf<LineFields>(
  {
    "product-type": ProductType,
    options: recordOf(OptionValue, 'an object such as {"size": "xl"}'),
    "artist-markup": amount("artist-markup"),
    quantity: amount("quantity"),
  },
  "an object with product-type, options, artist-markup and quantity",
  "options",
)

// A row must have `options`: with the field misspelled, it would price every size and colour alike.
export const row: ItemSchema<RowFields> = itemOf<RowFields>(
  {
    "product-type": ProductType,
    options: recordOf(OptionValueList, 'an object such as {"size": ["xl", "2xl"]}, or {} for no options'),
    "base-price": amount("base-price"),
  },
  "an object with product-type, options and base-price",
)
