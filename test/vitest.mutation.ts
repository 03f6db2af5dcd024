import { mergeConfig, type ViteUserConfig } from "vitest/config"
import base from "../vitest.config.js"

// A mutant never reaches the built package, and test/input is about code that is not mutated.
const config: ViteUserConfig = mergeConfig(base, {
  test: { exclude: ["test/built/**", "test/project/**", "test/input/**"] },
})

export default config
