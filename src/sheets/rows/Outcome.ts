import type { Table } from "../layouts/Header.js"
import type { GivenOptions } from "../settings/Options.js"
import type { Amounts } from "./Amounts.js"
import type { Walked } from "./Entries.js"
import type { List } from "./JsonRow.js"

/** What the stages of reading a table came to. Its doubts, and the account that `check` gives, are made from this. */
export interface Outcome extends Amounts, List {
  readonly table: Table
  readonly options: GivenOptions
  /** It has all entries with a usable price cell, while `entries` are those that gave a price. */
  readonly walked: Walked
  /** The rows that are at fault. */
  readonly refused: ReadonlySet<number>
}
