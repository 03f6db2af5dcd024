// Answers help, the version and wrong usage before Effect is loaded, which is most of a short run.

import * as Module from "node:module"
import manifest from "../../../package.json" with { type: "json" }
import { parseArguments } from "../Arguments.js"
import { Status } from "../Command.js"

// From 22.8 on, Node can keep compiled code for the next run. The cast adds what the types of Node 20 lack.
const { enableCompileCache } = Module as { readonly enableCompileCache?: () => unknown }

export const main = async (): Promise<void> => {
  enableCompileCache?.()
  const request = parseArguments(process.argv.slice(2), manifest.version)
  if (request._tag === "Run") {
    const { runMain } = await import("./Runtime.js")
    return runMain(request.command, request.call, manifest.version)
  }
  process.exitCode = request.status
  process[request.to]
    .on("error", ({ code }: NodeJS.ErrnoException) => {
      if (code !== "EPIPE") process.exitCode ||= Status.badInput
    })
    .write(request.text)
}
