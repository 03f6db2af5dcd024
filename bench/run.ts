// `npm run bench` runs every part; `npm run bench -- floor library` only those named.
import { cpus } from "node:os"
import { books } from "./books.js"
import { charges } from "./charges.js"
import { inProcess } from "./library.js"
import { numbers } from "./numbers.js"
import { againstFloor, misses, quantities, scaling, sheets, tools } from "./processes.js"
import { reloadStalls } from "./reloading.js"

const parts = {
  floor: againstFloor,
  sheets,
  quantities,
  charges,
  numbers,
  books,
  tools,
  misses,
  scaling,
  library: inProcess,
  reload: reloadStalls,
}
const wanted = process.argv.slice(2)
if (!wanted.every((name) => Object.hasOwn(parts, name)))
  throw new Error(`The parts are ${Object.keys(parts).join(", ")}.`)

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const [name, run] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await run()
