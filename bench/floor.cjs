// The least that any Node program could do with the same files: read and parse them.
const { createReadStream, readFileSync } = require("node:fs")

const parse = (path) => JSON.parse(readFileSync(path, "utf8"))

const batch = async (carts, prices) => {
  parse(prices)
  let line = 0
  let partial = ""
  for await (const chunk of createReadStream(carts, "utf8")) {
    const lines = (partial + chunk).split("\n")
    partial = lines.pop()
    for (const text of lines) {
      const result = `${JSON.stringify({ line: ++line, total: JSON.parse(text).cart.length })}\n`
      if (!process.stdout.write(result)) await new Promise((resume) => process.stdout.once("drain", resume))
    }
  }
}

const [first, ...others] = process.argv.slice(2)
if (first === "batch") batch(...others)
else console.log([first, ...others].map(parse).length)
