import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { setTimeout as sleep } from "node:timers/promises"

export const command: string = resolve("dist/cart-pricer.cjs")

/** An entry of the built library, by a computed name, so that the benchmark type-checks before a build. */
export const built = (entry: string): string => new URL(`../dist/${entry}.js`, import.meta.url).href

const folder = mkdtempSync(join(tmpdir(), "cart-pricer-bench-"))
process.on("exit", () => rmSync(folder, { recursive: true }))

/** A path in a folder that is removed at exit. */
export const scratch = (name: string): string => join(folder, name)

/** Writes such a file, and gives its path. */
export const saved = (name: string, content: string | Uint8Array): string => {
  writeFileSync(scratch(name), content)
  return scratch(name)
}

export interface Run {
  readonly status: number | null
  readonly millis: number
  readonly mebibytes: number
  /** The start of each. */
  readonly stdout: string
  readonly stderr: string
}

export interface RunOptions {
  /** Leaves out the probe for memory, which adds a few milliseconds. */
  readonly timeOnly?: boolean
  readonly stdin?: Iterable<string>
  /** Caps how fast stdout is read. */
  readonly bytesASecond?: number
}

const startOf = async (stream: Readable, bytesASecond?: number): Promise<string> => {
  let start = ""
  for await (const chunk of stream) {
    if (start.length < 4000) start += chunk
    if (bytesASecond !== undefined) await sleep((1000 * chunk.length) / bytesASecond)
  }
  return start
}

/** Runs Node as a whole process, for two minutes at most. */
export const runNode = async (args: ReadonlyArray<string>, options: RunOptions = {}): Promise<Run> => {
  // Extra certificates pad every start, which would flatter the ratios.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env
  const probe = options.timeOnly ? [] : ["--require", resolve("bench/peak.cjs")]
  const started = performance.now()
  const child = spawn(process.execPath, [...probe, ...args], {
    env,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    timeout: 120_000,
    killSignal: "SIGKILL",
  })
  Readable.from(options.stdin ?? []).pipe(child.stdin.on("error", () => {}))
  const [stdout, stderr, peak] = await Promise.all([
    startOf(child.stdout, options.bytesASecond),
    startOf(child.stderr),
    child.stdio[3] instanceof Readable ? text(child.stdio[3]) : "",
    once(child, "close"),
  ])
  return {
    status: child.exitCode,
    millis: performance.now() - started,
    mebibytes: Number(peak) / 1024,
    stdout,
    stderr,
  }
}

export const median = (values: ReadonlyArray<number>): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN

export const printRow = (...cells: ReadonlyArray<string>): void => console.log(`| ${cells.join(" | ")} |`)

export const printHeading = (title: string, ...columns: ReadonlyArray<string>): void => {
  console.log(`\n${title}\n`)
  printRow(...columns)
  printRow(...columns.map(() => "---"))
}
