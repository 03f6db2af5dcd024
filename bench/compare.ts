// Runs two commands in turn as whole processes, and prints the ratios of their time and memory.

import { resolve } from "node:path"
import { median, printHeading, printRow, type Run, type RunOptions, runNode } from "./measure.js"

export interface Comparison extends RunOptions {
  /** Timed runs after the one that measures memory. With 0, that one is timed too. */
  readonly rounds?: number
  readonly status?: number
  /** Where it is not `status`. */
  readonly baseStatus?: number
}

/** Another build's `cart-pricer.cjs`. Each workload is then compared with itself on that. */
const otherBuild = process.env.AGAINST

export const compare = (
  name: string,
  subject: Array<string>,
  base: Array<string>,
  options: Comparison = {},
): Promise<void> =>
  otherBuild === undefined
    ? comparePair(name, subject, base, options)
    : comparePair(name, subject, subject.with(0, resolve(otherBuild)), {
        ...options,
        baseStatus: options.status ?? 0,
      })

const comparePair = async (
  name: string,
  subject: Array<string>,
  base: Array<string>,
  options: Comparison,
) => {
  const runBoth = async (timeOnly: boolean): Promise<readonly [Run, Run]> => {
    const pair = [
      await runNode(subject, { ...options, timeOnly }),
      await runNode(base, { ...options, timeOnly }),
    ] as const
    const { status = 0, baseStatus = status } = options
    const failed = pair.find((run, side) => run.status !== (side === 0 ? status : baseStatus))
    if (failed) throw new Error(`${name}: exit ${failed.status}\n${failed.stderr}`)
    return pair
  }
  const probed = await runBoth(false)
  const timed = options.rounds === 0 ? [probed] : []
  for (let round = 0; round < (options.rounds ?? 7); round++) timed.push(await runBoth(true))
  const cells = (pairs: ReadonlyArray<readonly [Run, Run]>, figure: "millis" | "mebibytes", unit: string) => [
    `${median(pairs.map(([a, b]) => a[figure] / b[figure])).toFixed(2)}×`,
    `${median(pairs.map(([a]) => a[figure])).toFixed(0)} / ${median(pairs.map(([, b]) => b[figure])).toFixed(0)} ${unit}`,
  ]
  printRow(name, ...cells(timed, "millis", "ms"), ...cells([probed], "mebibytes", "MiB"))
}

export const heading = (title: string): void =>
  printHeading(title, "workload", "time", "medians", "peak memory", "peaks")
