import { readdirSync } from "node:fs"

// MUTATE="src/analysis/**" tries other files than the money path.
const requested = process.env.MUTATE?.split(",")
const moneyPath = [
  "src/domain/{Money,Quantities,QuantityText,Trend}.ts",
  "src/decode/Thresholds.ts",
  "src/tree/**",
  "src/pricing/**",
  "src/book/**",
  "src/sheets/{money,views,ledger}/**",
  "src/sheets/{rows/UnpricedEnds,rows/Setups,rows/PricedPer,layouts/QuantityCells,refusals/Packs}.ts",
]

// A mutant that survives runs every test that reaches it, so the money path meets only the tests near it.
const isNear =
  /^(?:domain|decode|tree|pricing|sheets\/(?:money|layouts|everyday|rows|refusals|ledger)|book)\/|^analysis\/(?:Quantities|Charges)/
const needsMoreThanSource = /^(?:built|project)\/|LibreOffice/
const tests = readdirSync("test", { recursive: true })
  .filter((file) => file.endsWith(".test.ts") && !needsMoreThanSource.test(file))
  .filter((file) => requested || isNear.test(file))
  .map((file) => `test/${file}`)

export default {
  mutate: requested ?? moneyPath,
  // Each mutant loads the source and Effect anew. From a bundle, that takes a fraction of the time.
  // Stryker warns that it does not know the bundled tests, which costs only their source in its report.
  buildCommand: `esbuild test/helpers/Setup.ts ${tests.join(" ")} --bundle --splitting --format=esm --platform=node --main-fields=module,main --external:vitest --outdir=bundled`,
  testRunner: "vitest",
  vitest: { configFile: "test/vitest.mutation.ts", related: false },
  ignorePatterns: ["dist", "coverage", "reports"],
  concurrency: 2,
  // A timeout counts as a kill, so it has to be well over what a busy machine adds to a run.
  timeoutMS: 10_000,
  reporters: ["clear-text", "html", "json", "progress-append-only"],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: requested ? null : 90 },
  ignoreStatic: true,
}
