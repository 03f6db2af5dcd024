import { columns } from "./Columns.js"
import { headers } from "./Headers.js"
import { prices } from "./Prices.js"
import { rows } from "./Rows.js"
import type { Sheets } from "./Sheet.js"
import { titles } from "./Titles.js"

export const everyday: Readonly<Record<string, Sheets>> = { titles, headers, prices, rows, columns }
