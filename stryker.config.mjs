{
  "$schema": "./node_modules/@stryker-mutator/core/schema/stryker-schema.json",
  "testRunner": "vitest",
  "vitest": {
    "configFile": "test/vitest.mutation.ts"
  },
  "mutate": [
    "src/domain/Money.ts",
    "src/sheets/money/**",
    "src/tree/**",
    "src/pricing/**",
    "src/analysis/**",
    "src/domain/Notes.ts",
    "src/pipeline/PriceFiles.ts",
    "src/pipeline/streams/**"
  ],
  "ignorePatterns": ["dist", "coverage"],
  "concurrency": 2,
  "timeoutMS": 8000,
  "reporters": ["clear-text", "html", "json", "progress-append-only"],
  "clearTextReporter": {
    "reportTests": false,
    "reportMutants": false
  },
  "thresholds": {
    "break": 90
  },
  "incremental": true,
  "ignoreStatic": true
}
