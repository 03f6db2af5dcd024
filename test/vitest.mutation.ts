// Runs the bundles that `stryker.config.mjs` has built.
import { defineConfig, type ViteUserConfig } from "vitest/config"

const config: ViteUserConfig = defineConfig({
  esbuild: false,
  test: {
    include: ["bundled/**/*.test.js"],
    setupFiles: ["bundled/helpers/Setup.js"],
    server: { deps: { external: [/bundled\/chunk-/] } },
    isolate: false,
    testTimeout: 120_000,
    env: { RUNS: "40" },
  },
})

export default config
