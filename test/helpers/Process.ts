import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { onTestFinished } from "vitest"

export const bin: string = resolve("dist/cart-pricer.cjs")

export interface Started {
  readonly child: ChildProcessWithoutNullStreams
  /** Gives the match, once stdout has one. */
  readonly printed: (pattern: RegExp) => Promise<RegExpExecArray>
  readonly ended: Promise<{ status: number | string | null; stdout: string; stderr: string }>
}

/** Starts a process that ends with the test at the latest. */
export const start = (program: string, args: ReadonlyArray<string>, env: NodeJS.ProcessEnv = {}): Started => {
  // Node reads extra certificates at each start, and no test needs them.
  const child = spawn(program, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env } })
  onTestFinished(() => void child.kill("SIGKILL"))
  const output = { stdout: "", stderr: "" }
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output[name] += text
    })
  }
  // The process may well stop reading first.
  child.stdin.on("error", () => {})
  const printed: Started["printed"] = async (pattern) =>
    pattern.exec(output.stdout) ?? once(child.stdout, "data").then(() => printed(pattern))
  const ended = once(child, "close").then(() => ({ status: child.exitCode ?? child.signalCode, ...output }))
  return { child, printed, ended }
}

/** Runs a line of bash, in which `cart-pricer` is the built command. */
export const shell = (line: string): Started["ended"] => {
  const { child, ended } = start("bash", ["-c", `cart-pricer() { "$BIN" "$@"; }\n${line}`], { BIN: bin })
  child.stdin.end()
  return ended
}

/** A path in a folder that is removed after the test. */
export const scratch = (name: string): string => {
  const folder = mkdtempSync(join(tmpdir(), "cart-pricer-test-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return join(folder, name)
}
