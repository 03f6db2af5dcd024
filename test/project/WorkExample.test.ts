// The example in docs/architecture.md.
import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import type { Cart, InvalidShape, Rejected, ReportOptions } from "cart-pricer"
import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { wrongValue } from "../../src/domain/Errors.js"
import { Collector } from "../../src/domain/Rejected.js"
import { isPauseDue, runWork, type Work } from "../../src/support/Work.js"
import { line } from "../helpers/Data.js"

function* refuseZeros(cart: Cart, options: ReportOptions): Work<Either.Either<Cart, Rejected<InvalidShape>>> {
  const errors = new Collector<InvalidShape>(options)
  for (const [index, { quantity }] of cart.entries()) {
    // The function runs only for the errors that will be shown. The others are counted.
    if (quantity === 0) errors.add(() => wrongValue(`/${index}/quantity`, "quantity", 0, "1 or more"))
    // Every few thousand lines, other fibers may run, or this one may be interrupted.
    if (isPauseDue(index)) yield
  }
  return errors.or(cart)
}

const withoutZeros = (cart: Cart, options: ReportOptions) => runWork(() => refuseZeros(cart, options))

it("the architecture's example of Work is this one, and keeps one error and counts the other", () => {
  const [, example] =
    /## A loop as.*?```typescript\n(.*?)```/s.exec(readFileSync("docs/architecture.md", "utf8")) ?? []
  expect(readFileSync("test/project/WorkExample.test.ts", "utf8")).toContain(example)
  const cart = [1, 0, 0].map((quantity) => line("mug", {}, 0, quantity))
  expect(Effect.runSync(Effect.flip(withoutZeros(cart, { maxErrors: 1 })))).toMatchObject({
    errors: [{ path: "/1/quantity" }],
    omitted: 1,
  })
})
