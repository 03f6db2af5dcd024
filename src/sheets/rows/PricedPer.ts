// `--priced-per` and `--keep-fractions` both end as the field `priced-per`.

import type { KeyOf } from "../../domain/Names.js"
import { mayBePricedPer } from "../../domain/Terms.js"
import { withFields } from "../../support/Objects.js"
import { wholeCents } from "../money/PriceText.js"
import type { JsonRow } from "./JsonRow.js"

export const allPricedPer = (rows: ReadonlyArray<JsonRow>, units: number): ReadonlyArray<JsonRow> =>
  units === 1
    ? rows
    : rows.map((row) => (mayBePricedPer(row) ? withFields(row, { "priced-per": units }) : row))

const thousand = 1000

/** The rows' prices are thousandths of a cent, which are the cents for 1,000 units. A product without fractions goes back to cents. */
export const fromThousandths = (rows: ReadonlyArray<JsonRow>, keyOf: KeyOf): ReadonlyArray<JsonRow> => {
  const productOf = (row: JsonRow): string => keyOf(row["product-type"])
  const withFractions = new Set(
    rows.filter((row) => mayBePricedPer(row) && row["base-price"] % thousand !== 0).map(productOf),
  )
  return rows.map((row) =>
    withFractions.has(productOf(row))
      ? withFields(row, { "priced-per": thousand })
      : { ...row, "base-price": wholeCents(row["base-price"]) },
  )
}

/** The product types that `fromThousandths` has priced per 1,000. */
export const productsWithFractions = (rows: ReadonlyArray<JsonRow>): ReadonlySet<string> =>
  new Set(rows.filter((row) => row["priced-per"] === thousand).map((row) => row["product-type"]))
