// Preloaded into a measured process: reports its peak memory, in KiB, on descriptor 3.
const { readFileSync, writeSync } = require("node:fs")

// On Linux `maxRSS` starts from the parent's, and `VmHWM` does not.
const peak = () =>
  process.platform === "linux"
    ? /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]
    : undefined

process.on("exit", () => writeSync(3, String(peak() ?? process.resourceUsage().maxRSS)))
