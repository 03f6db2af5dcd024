// What each command takes. Help and usage errors follow from it, and need none of the commands' code.
import type { Command } from "./Command.js"
import { sheetFlags } from "./Flags.js"

const discountsFlag: Command["flags"] = { discounts: "a JSON file of volume discounts" }

const pricingFlags: Command["flags"] = {
  rounding: "where half a cent goes: half-up (default) or half-even",
  "count-by": "which units count together: product (default) or line",
  "count-per": "count lines together only if they agree in this option",
  "strict-options": "refuse a line with an option that nothing uses",
  "allow-option": "an option that carts may give to no effect",
  ...discountsFlag,
}

/** The flags of every command, since each reads a price list. */
const priceListFlags: Command["flags"] = {
  "exact-names": "tell names apart by case, spacing and Unicode form",
  ...sheetFlags,
}

export const price: Command = {
  name: "",
  files: ["CART", "PRICES"],
  summary: "print the total of a cart, in cents",
  flags: {
    explain: "show why each line costs what it does",
    json: "print the itemised quote, or the errors, as JSON",
    ...pricingFlags,
    ...priceListFlags,
  },
  examples: ["cart.json prices.json"],
  load: () => import("./commands/Price.js"),
}

const batch: Command = {
  name: "batch",
  files: ["CARTS", "PRICES"],
  summary: "price one cart a line: JSON Lines in and out",
  flags: { json: "report errors of the files themselves as JSON", ...pricingFlags, ...priceListFlags },
  examples: ["batch carts.jsonl prices.json > totals.jsonl", "batch - prices.json < carts.jsonl"],
  load: () => import("./commands/Batch.js"),
}

const tree: Command = {
  name: "tree",
  files: ["PRICES"],
  summary: "print the price tree as nested JSON",
  flags: { json: "report errors as JSON", ...priceListFlags },
  examples: ["tree prices.json"],
  load: () => import("./commands/Tree.js"),
}

const check: Command = {
  name: "check",
  files: ["PRICES"],
  summary: "find a list's errors, gaps and likely slips",
  flags: {
    strict: "exit 1 on warnings too; with --pedantic, on notes too",
    pedantic: "exit 1 on warnings and notes too",
    json: "print the findings as JSON",
    ...discountsFlag,
    ...priceListFlags,
  },
  examples: ['check stock.xlsx --product Item --price "Unit price" --option Size'],
  load: () => import("./commands/Check.js"),
}

const diff: Command = {
  name: "diff",
  files: ["OLD", "NEW"],
  summary: "show what two lists price differently",
  flags: {
    "exit-code": "exit 1 if there are changes",
    json: "print the changes, or the errors, as JSON",
    ...priceListFlags,
  },
  examples: ["diff old-prices.json prices.json", "diff - prices.json --exit-code < old-prices.json"],
  load: () => import("./commands/Diff.js"),
}

const impact: Command = {
  name: "impact",
  files: ["CARTS", "OLD", "NEW"],
  summary: "show what a new list does to past orders",
  flags: {
    "exit-code": "exit 1 if a cart is changed or lost, or none is priced",
    json: "print the sums, or the errors, as JSON",
    ...pricingFlags,
    ...priceListFlags,
  },
  examples: [
    "impact orders.jsonl prices.json new-prices.csv",
    "impact - prices.json new-prices.csv --json < orders.jsonl",
  ],
  load: () => import("./commands/Impact.js"),
}

const convert: Command = {
  name: "convert",
  files: ["PRICES"],
  takesMore: true,
  summary: "print lists as one, in JSON or CSV",
  flags: { to: "json (default) or csv", json: "report errors as JSON", ...priceListFlags },
  examples: ["convert blanks.csv prints.json > prices.json", "convert prices.json --to csv > prices.csv"],
  load: () => import("./commands/Convert.js"),
}

export const commands: ReadonlyArray<Command> = [price, batch, tree, check, diff, impact, convert]
