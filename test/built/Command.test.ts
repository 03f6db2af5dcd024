// The built command as a process: what only the Node runtime layer and the bundle can get wrong.
import { execFileSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { open, writeFile } from "node:fs/promises"
import { setTimeout as sleep } from "node:timers/promises"
import { expect, it } from "@effect/vitest"
import { bin, scratch, shell, start } from "../helpers/Process.js"

const cart = "fixtures/cart-16537-normal.json"
const prices = "fixtures/base-prices-normal.json"

it.each([
  `cart-pricer ${cart} ${prices}`,
  `cart-pricer - ${prices} < ${cart}`,
  `cat ${prices} | cart-pricer ${cart} -`,
  `cart-pricer <(cat ${cart}) <(cat ${prices})`,
])("%s prints the total", async (line) => {
  expect(await shell(line)).toEqual({ status: 0, stdout: "16537\n", stderr: "" })
})

it("loads the code for sheets when it meets one", async () => {
  expect(await shell("cart-pricer tree - < fixtures/sheets/german.xlsx | grep leggings")).toMatchObject({
    stdout: '  "leggings": 5000,\n',
  })
})

it("prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"))
  expect(await shell("cart-pricer --version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" })
})

it.each([
  [`cart-pricer ${cart}`, 2, "Usage:"],
  [
    `cart-pricer fixtures/cart-typo-normal.json ${prices}`,
    1,
    "cart-typo-normal.json:4:26: error[InvalidOption]",
  ],
  [`cart-pricer batch absent ${prices}`, 1, "no such file"],
  [`cart-pricer batch - ${prices} < fixtures`, 1, "it is a directory"],
  [`yes ' ' | cart-pricer - ${prices}`, 1, "<stdin>: error[LimitExceeded]"],
])("%s exits %i", async (line, status, words) => {
  expect(await shell(line)).toEqual({ status, stdout: "", stderr: expect.stringContaining(words) })
})

it("flushes a long output to a slow reader before it exits", async () => {
  const { stdout } = await shell(
    `yes '[]' | head -n 50000 | cart-pricer batch - ${prices} | (sleep 0.5; tail -n 1)`,
  )
  expect(stdout).toBe('{"line":50000,"total":0}\n')
})

it("ends quietly when its reader does", async () => {
  const { stdout, stderr } = await shell(
    `yes '[]' | cart-pricer batch - ${prices} | head -n 1; echo "\${PIPESTATUS[1]}"`,
  )
  expect([stdout, stderr]).toEqual(['{"line":1,"total":0}\n0\n', ""])
})

it("answers each cart of a batch before the next is sent", async () => {
  const { child, printed, ended } = start(bin, ["batch", "-", prices])
  for (const line of [1, 2, 3]) {
    child.stdin.write("[]\n")
    await printed(new RegExp(`"line":${line}`))
  }
  child.stdin.end()
  expect((await ended).status).toBe(0)
})

it.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
] as const)("on %s leaves whole lines in order, and exits %i", async (signal, status) => {
  const carts = scratch("carts")
  writeFileSync(carts, "[]\n".repeat(5_000_000))
  const { child, printed, ended } = start(bin, ["batch", carts, prices])
  await printed(/"line":5000,/)
  child.kill(signal)
  const { stdout, ...rest } = await ended
  expect(rest).toEqual({ status, stderr: "" })
  const lines = stdout.split("\n")
  expect(lines.pop()).toBe("")
  expect(lines.length).toBeLessThan(5_000_000)
  expect(lines.filter((line, index) => line !== `{"line":${index + 1},"total":0}`)).toEqual([])
})

it("stops on a signal while a named pipe is silent", async () => {
  const pipe = scratch("pipe")
  execFileSync("mkfifo", [pipe])
  const { child, printed, ended } = start(bin, ["batch", pipe, prices])
  const writer = await open(pipe, "w")
  await writer.write("[]\n")
  await printed(/\n/)
  child.kill("SIGTERM")
  expect((await ended).status).toBe("SIGTERM")
  await writer.close()
})

it("stops on a signal while a named pipe has no writer yet", async () => {
  const [list, carts] = [scratch("list"), scratch("carts")]
  execFileSync("mkfifo", [list, carts])
  const { child, ended } = start(bin, ["batch", carts, list])
  // Once the list is taken, the command is running, and goes on to open the carts.
  await writeFile(list, "[]")
  await sleep(500)
  child.kill("SIGTERM")
  expect((await ended).status).toBe("SIGTERM")
})
