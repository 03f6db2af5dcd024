import * as fc from "effect/FastCheck"

// SEED=7 RUNS=10000 npx vitest run explores further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) })
