import type { ViteUserConfig } from "vitest/config"
import base from "../vitest.config.js"

/** A mutant that survives runs every test that reaches it, so the money path meets only its own. */
const ofMoneyPath = ["test/{domain,tree,pricing,sheets/money}/*.test.ts", "test/sheets/layouts/*.test.ts"]

const config: ViteUserConfig = {
  ...base,
  test: {
    ...base.test,
    include: process.env.MUTATE ? ["test/**/*.test.ts"] : ofMoneyPath,
    // A mutant never reaches the built package or LibreOffice.
    exclude: ["test/built/**", "test/project/**", "**/LibreOffice.test.ts"],
    env: { RUNS: "40" },
  },
}

export default config
