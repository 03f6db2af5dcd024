#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" }
import { runMain } from "./node/Runtime.js"
import { run } from "./Run.js"

runMain(run(process.argv.slice(2), manifest.version))
