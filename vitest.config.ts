import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { defineConfig, type ViteUserConfig } from "vitest/config"

const src = fileURLToPath(new URL("src/", import.meta.url))

const config: ViteUserConfig = defineConfig({
  resolve: {
    alias: [
      { find: /^cart-pricer$/, replacement: `${src}index.ts` },
      { find: /^cart-pricer\/(.*)/, replacement: `${src}$1.ts` },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/helpers/Setup.ts"],
    // No test leaves state behind, and loading Effect for each file would take a third of the run.
    isolate: false,
    // By default one core is left free, which on two would double the time.
    maxWorkers: availableParallelism(),
    // Another order: npx vitest run --sequence.seed=7
    sequence: { shuffle: true, seed: 1 },
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ["src/**"],
      // These run only in the built command, which test/built tries as a process.
      exclude: ["src/cli/bin.ts", "src/cli/node/**"],
      reporter: [["text", { skipFull: true }]],
      thresholds: { lines: 95, branches: 95 },
    },
  },
})

export default config
