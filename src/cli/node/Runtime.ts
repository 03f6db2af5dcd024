// The process around the command. `NodeRuntime.runMain` would log failures to stdout and exit 0 on a signal.

import { existsSync, statSync } from "node:fs"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { type Call, type Command, Status } from "../Command.js"
import { Io } from "../Io.js"
import { runCommand } from "../Run.js"
import { outputTo, standardInput } from "./Streams.js"

const signalStatus = { SIGINT: 130, SIGTERM: 143 }
type Signal = keyof typeof signalStatus

const isNamedPipe = (path: string): boolean => existsSync(path) && !statSync(path).isFile()

/** Runs the command and exits with its status. A second signal ends the process at once. */
export const runMain = (command: Command, call: Call, version: string): void => {
  let received: Signal | undefined
  const io = { stdin: standardInput, stdout: outputTo(process.stdout), stderr: outputTo(process.stderr) }
  const fiber = runCommand(command, call, version).pipe(
    Effect.provideService(Io, io),
    Effect.provide(NodeFileSystem.layer),
    Effect.runFork,
  )

  const paths = [...call.files, ...call.moreFiles, call.flags.get("discounts") ?? ""]
  const exitOn = (signal: Signal): never => {
    // `process.exit` would wait for a read of a silent pipe. A shell shows the same status either way.
    if (paths.some(isNamedPipe)) process.removeAllListeners(signal).kill(process.pid, signal)
    return process.exit(signalStatus[signal])
  }
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => {
      if (received !== undefined) exitOn(received)
      received = signal
      Effect.runFork(Fiber.interrupt(fiber))
    })
  }
  // Every write has been waited for, so there is nothing left to flush.
  fiber.addObserver((exit) => {
    if (received !== undefined) exitOn(received)
    if (Exit.isFailure(exit)) console.error(Cause.pretty(exit.cause))
    process.exit(Exit.isSuccess(exit) ? exit.value : Status.bug)
  })
}
