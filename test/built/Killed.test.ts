import { readdirSync, readFileSync } from "node:fs"
import { dirname } from "node:path"
import { setImmediate as nextTurn } from "node:timers/promises"
import { expect, it } from "@effect/vitest"
import { scratch, start } from "../helpers/Process.js"

it("a process that is killed while it saves leaves the older list whole", async () => {
  let caught = 0
  // A kill can come just after the rename, and then proves nothing.
  for (let tries = 0; caught < 3 && tries < 30; tries++) {
    const file = scratch("kept.json")
    const hasDraft = () => readdirSync(dirname(file)).length > 1
    const { child, printed, ended } = start(process.execPath, [
      "--import",
      "tsx",
      "test/helpers/SaveForEver.ts",
      file,
    ])
    await printed(/saved/)
    while (!hasDraft()) await nextTurn()
    child.kill("SIGKILL")
    await ended
    if (hasDraft()) caught++
    const rows: Array<{ "base-price": number }> = JSON.parse(readFileSync(file, "utf8"))
    expect([rows.length, new Set(rows.map((row) => row["base-price"])).size]).toEqual([50_000, 1])
  }
  expect(caught).toBe(3)
})
