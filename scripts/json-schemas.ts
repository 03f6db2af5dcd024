import * as JSONSchema from "@effect/schema/JSONSchema"
import * as Schema from "@effect/schema/Schema"
import { allKeys } from "../src/book/Keys.js"
import { rowRules } from "../src/decode/RowRules.js"
import { DiscountEntry, Line, Row } from "../src/decode/schema/Schemas.js"

// The generator forbids unknown fields, which our formats allow.
const allowingUnknownFields = (key: string, value: unknown): unknown =>
  key === "additionalProperties" && value === false ? undefined : value

/** `rules` are those between the fields of an item, which the decoder tests after its schema. */
const fileSchema = (title: string, item: Schema.Schema.AnyNoContext, rules: object = {}): string => {
  const list = JSONSchema.make(Schema.Array(item).annotations({ title }))
  const items = { ...("items" in list && list.items), ...rules }
  return `${JSON.stringify({ ...list, items }, allowingUnknownFields, 2)}\n`
}

/** Any key may be `null`, which takes back one that is handed down. */
const bookSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "cart-pricer price book, version 2",
  type: "object",
  required: ["tables"],
  allOf: [{ $ref: "#/definitions/table" }],
  definitions: {
    table: {
      type: "object",
      properties: {
        $schema: { type: "string" },
        tables: {
          type: "array",
          minItems: 1,
          items: { $ref: "#/definitions/table" },
          description: "tables that inherit the other keys",
        },
        ...Object.fromEntries(
          allKeys.map(({ name, types, help }) => [
            name,
            { anyOf: [...types, "null"].map((type) => ({ type })), description: help },
          ]),
        ),
      },
      additionalProperties: false,
    },
  },
}

/** The files of `schema/`, by name. */
export const jsonSchemas: Readonly<Record<string, string>> = {
  "cart.schema.json": fileSchema("cart-pricer cart, version 1", Line),
  "base-prices.schema.json": fileSchema("cart-pricer base prices, version 5", Row, rowRules),
  "discounts.schema.json": fileSchema("cart-pricer discounts, version 1", DiscountEntry),
  "pricebook.schema.json": `${JSON.stringify(bookSchema, undefined, 2)}\n`,
}
