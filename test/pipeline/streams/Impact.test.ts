import { expect, it } from "@effect/vitest"
import {
  type BasePrices,
  type Cart,
  type CartCounts,
  type ImpactOptions,
  impactOfCarts,
  impactOfJsonLines,
  Report,
} from "cart-pricer"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import * as Stream from "effect/Stream"
import { cartFor, soundList } from "../../helpers/Arbitraries.js"
import { line, max, row, shop, treeOf } from "../../helpers/Data.js"
import { exactMarkup, scanPrice } from "../../helpers/Oracle.js"
import { times } from "../../helpers/Sequences.js"

const impactOf = (
  before: BasePrices,
  after: BasePrices,
  carts: ReadonlyArray<unknown>,
  options?: ImpactOptions,
) => impactOfCarts(treeOf(before), treeOf(after), options)(Stream.fromIterable(carts))
const ofLines = (before: BasePrices, after: BasePrices, ...lines: Array<unknown>) =>
  impactOfJsonLines(
    treeOf(before),
    treeOf(after),
    "orders",
  )(
    Stream.make(
      Buffer.from(lines.map((each) => (typeof each === "string" ? each : JSON.stringify(each))).join("\n")),
    ),
  )

const orders = fc.tuple(soundList, soundList, fc.nat(3)).chain(([before, other, raise]) => {
  // Two unrelated lists would share few carts.
  const after =
    raise === 0
      ? other
      : before
          .slice(raise - 1)
          .map((each) => ({ ...each, basePrice: each.basePrice === 250 ? 250 : 700 * raise }))
  const carts = fc.array(fc.oneof(cartFor(before), cartFor(after)).map((cart) => cart.slice(0, 3)))
  return fc.tuple(
    fc.constant(before),
    fc.constant(after),
    carts,
    fc.constantFrom("half-up" as const, "half-even" as const),
  )
})

it.prop("agrees with pricing each cart twice", [orders], ([[before, after, carts, rounding]]) => {
  const price = (prices: BasePrices, cart: Cart) => {
    const lines = cart.map(({ quantity, artistMarkup, ...item }) => {
      const base = scanPrice(prices, item)
      return base === null
        ? undefined
        : {
            ...item,
            quantity,
            base: base * quantity,
            total: (base + Number(exactMarkup(base, artistMarkup, rounding))) * quantity,
          }
    })
    return lines.every((each) => each !== undefined) ? lines : undefined
  }
  type Lines = NonNullable<ReturnType<typeof price>>
  const sum = (lines: Lines, field: "base" | "total" | "quantity") =>
    lines.reduce((all, each) => all + each[field], 0)
  const totals = (lines: Lines) => ({
    total: sum(lines, "total"),
    baseTotal: sum(lines, "base"),
    markupTotal: sum(lines, "total") - sum(lines, "base"),
  })
  const pairs = carts.map((cart, index) => ({
    line: index + 1,
    was: price(before, cart),
    is: price(after, cart),
  }))
  const compared = pairs.flatMap(({ was, is }) => (was && is ? [{ was, is }] : []))
  const lost = pairs.filter(({ was, is }) => was && !is)
  const [old, now] = [compared.flatMap(({ was }) => was), compared.flatMap(({ is }) => is)]
  const products = [...new Set(old.map(({ productType }) => productType))].map((productType) => {
    const [was = [], is = []] = [old, now].map((lines) =>
      lines.filter((each) => each.productType === productType),
    )
    return { productType, quantity: sum(was, "quantity"), old: sum(was, "total"), new: sum(is, "total") }
  })
  expect(Effect.runSync(impactOf(before, after, carts, { rounding }))).toMatchObject({
    carts: carts.length,
    compared: compared.length,
    changed: compared.filter(({ was, is }) => sum(was, "total") !== sum(is, "total")).length,
    lost: lost.length,
    gained: pairs.filter(({ was, is }) => !was && is).length,
    failed: pairs.filter(({ was, is }) => !was && !is).length,
    old: totals(old),
    new: totals(now),
    products: products.sort((a, b) => Math.abs(b.new - b.old) - Math.abs(a.new - a.old)),
    lostCarts: lost.map(({ line }) => ({ line })),
  })
})

it("places lost carts as a batch does, and counts what cannot be read or priced", () => {
  const lost = { id: "A", cart: [line("leggings"), line("sticker", { size: "small" })] }
  const impact = Effect.runSync(ofLines(shop, [], "[oops", "", lost, [1], [line("jug")], []))
  expect(Report.impactToJson(impact)).toMatchObject({
    carts: 5,
    compared: 1,
    failed: 3,
    "lost-carts": [
      {
        line: 3,
        id: "A",
        errors: [{ path: "/cart/0/product-type", file: "orders", line: 3, column: 34 }, {}],
      },
    ],
    "loss-causes": [{ _tag: "MissingBasePrice", carts: 1 }],
  })
  expect(Effect.runSync(impactOf(shop, [], [lost])).lostCarts).toMatchObject([
    { quote: { left: { errors: [{ path: "/cart/0/product-type" }, {}] } } },
  ])
})

it("keeps 100 lost carts and 1,000 causes, the most common first, and tells its progress", () => {
  const before = times(1100, (index) => row(`p${index}`, {}, 1))
  const carts = [...before.map(({ productType }) => [line(productType)]), [line("P7")]]
  const seen: Array<number> = []
  const onProgress = ({ lost }: CartCounts) => Effect.sync(() => void seen.push(lost))
  const { lostCarts, lossCauses } = Effect.runSync(impactOf(before, [], carts, { onProgress }))
  expect([seen, lostCarts.length, lossCauses.length]).toEqual([[1101], 100, 1000])
  expect(lossCauses[0]).toMatchObject({ problem: expect.stringContaining('"p7"'), carts: 2 })
})

it("is exact up to 2^53 − 1, and AmountTooLarge past it", () => {
  const [dear, cheap] = [
    [row("p", {}, max - 1), row("q", {}, 1), row("free", {}, 0)],
    [row("p", {}, 1), row("q", {}, 1), row("free", {}, 0)],
  ]
  const carts = [[line("p")], [line("free", {}, 0, max), line("q")]]
  expect(Effect.runSync(impactOf(dear, cheap, carts))).toMatchObject({
    old: { total: max },
    new: { total: 2 },
  })
  for (const [before = [], after = []] of [
    [dear, cheap],
    [cheap, dear],
  ]) {
    expect(
      Effect.runSync(Effect.flip(ofLines(before, after, ...carts, [line("p", {}, 0, 0), line("q")]))),
    ).toMatchObject({
      _tag: "AmountTooLarge",
      path: "/1",
      position: { line: 3 },
      problem: expect.stringContaining("the sum of all carts' totals passes 9,007,199,254,740,991 cents"),
    })
  }
  expect(Effect.runSync(Effect.flip(impactOf(cheap, cheap, [...carts, [line("free")]])))).toMatchObject({
    amount: "cart-total",
    sumOf: "quantities",
  })
})

it("ranks products by their change, and not by their size", () => {
  const listAt = (sofa: number, pin: number) => [row("sofa", {}, sofa), row("pin", {}, pin)]
  const { products } = Effect.runSync(
    impactOf(listAt(9000, 50), listAt(9001, 10), [[line("sofa"), line("pin")]]),
  )
  expect(products.map(({ productType }) => productType)).toEqual(["pin", "sofa"])
})
