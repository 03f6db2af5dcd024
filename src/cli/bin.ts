#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" }
import { run } from "./Run.js"
import { runMain } from "./Runtime.js"

runMain(run(process.argv.slice(2), manifest.version))
