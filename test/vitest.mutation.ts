import { mergeConfig, type ViteUserConfig } from "vitest/config"
import base from "../vitest.config.js"

// A mutant never reaches the built package, and the last three are too slow to run for each one.
const config: ViteUserConfig = mergeConfig(base, {
  test: {
    exclude: [
      "test/built/**",
      "test/project/**",
      "test/pipeline/Source.test.ts",
      "test/sheets/cells/Workbook.test.ts",
      "test/sheets/money/LibreOffice.test.ts",
    ],
    env: { RUNS: "100" },
  },
})

export default config
