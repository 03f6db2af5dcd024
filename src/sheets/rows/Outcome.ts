import type { NameOptions } from "../../domain/Names.js"
import type { Table } from "../layouts/Header.js"
import type { SheetOptions } from "../settings/Options.js"
import type { Amounts } from "./Amounts.js"
import type { Walked } from "./Entries.js"
import type { List } from "./JsonRow.js"

/** What the stages of reading a table came to. Its notes, and the account that `check` gives, are made from this. */
export interface Outcome extends Amounts, List, Pick<Walked, "passedOver"> {
  readonly table: Table
  readonly options: SheetOptions & NameOptions
  /** All that have a usable price cell, while `entries` are those that gave a price. */
  readonly allEntries: Walked["entries"]
  /** The rows that are at fault. */
  readonly refused: ReadonlySet<number>
}
