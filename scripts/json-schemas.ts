import * as JSONSchema from "@effect/schema/JSONSchema"
import * as Schema from "@effect/schema/Schema"
import { DiscountEntry, Line, Row } from "../src/decode/schema/Schemas.js"

// The generator forbids unknown fields, which our formats allow.
const allowingUnknownFields = (key: string, value: unknown): unknown =>
  key === "additionalProperties" && value === false ? undefined : value

const fileSchema = (title: string, item: Schema.Schema.AnyNoContext): string =>
  `${JSON.stringify(JSONSchema.make(Schema.Array(item).annotations({ title })), allowingUnknownFields, 2)}\n`

/** The files of `schema/`, by name. */
export const jsonSchemas: Readonly<Record<string, string>> = {
  "cart.schema.json": fileSchema("cart-pricer cart, version 1", Line),
  "base-prices.schema.json": fileSchema("cart-pricer base prices, version 2", Row),
  "discounts.schema.json": fileSchema("cart-pricer discounts, version 1", DiscountEntry),
}
