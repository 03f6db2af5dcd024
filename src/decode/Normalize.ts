// Rewrites the forms that people type into the canonical ones. It judges nothing: a value with no
// single meaning is left as it is, for the schema to refuse.
import { isWhole, maxAmount } from "../domain/Money.js"
import { isPlainObject } from "../support/Objects.js"
import type { Fields } from "./Fields.js"

/** Only bare digits: `Number` alone would also read "" as 0, "0x10" as 16 and "38.00" as 38. */
const asAmount = (value: unknown): unknown =>
  typeof value === "string" && /^\d+$/.test(value.trim()) && isWhole(Number(value)) ? Number(value) : value

const asText = (value: unknown): unknown =>
  typeof value === "boolean" || (typeof value === "number" && Math.abs(value) <= maxAmount)
    ? String(value)
    : value

const asTextList = (values: unknown): unknown => {
  if (Array.isArray(values)) return values.map(asText)
  const value = asText(values)
  return typeof value === "string" ? [value] : values
}

export const normalizeLine = (line: Fields): Fields => {
  const options = line.options ?? {}
  return {
    "product-type": line["product-type"],
    options: isPlainObject(options)
      ? Object.fromEntries(
          Object.entries(options)
            .filter(([, value]) => value !== null && value !== undefined)
            .map(([name, value]) => [name, asText(value)]),
        )
      : options,
    "artist-markup": asAmount(line["artist-markup"]),
    quantity: asAmount(line.quantity),
  }
}

export const normalizeRow = (row: Fields): Fields => ({
  "product-type": row["product-type"],
  options: isPlainObject(row.options)
    ? Object.fromEntries(Object.entries(row.options).map(([name, values]) => [name, asTextList(values)]))
    : row.options,
  "base-price": asAmount(row["base-price"]),
})
