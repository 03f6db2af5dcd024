import { mergeConfig, type ViteUserConfig } from "vitest/config"
import base from "../vitest.config.js"

// A mutant never reaches the built package.
const config: ViteUserConfig = mergeConfig(base, {
  test: { exclude: ["test/built/**", "test/project/**", "test/pipeline/Source.test.ts"] },
})

export default config
