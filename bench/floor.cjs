// The least that any Node program could do with the same files: read and parse them, and print a line.
const { createReadStream, readFileSync } = require("node:fs")

const parse = (path) => JSON.parse(readFileSync(path, "utf8"))

// One write for each chunk that is read. One for each line would take longer than all the rest.
const batch = async (carts, prices) => {
  parse(prices)
  let line = 0
  let partial = ""
  for await (const chunk of createReadStream(carts, "utf8")) {
    const lines = (partial + chunk).split("\n")
    partial = lines.pop()
    let results = ""
    for (const text of lines) {
      const { id, cart } = JSON.parse(text)
      results += `{"line":${++line},"id":${id},"total":${cart.length}}\n`
    }
    if (!process.stdout.write(results)) await new Promise((resume) => process.stdout.once("drain", resume))
  }
}

const [first, ...others] = process.argv.slice(2)
if (first === "batch") batch(...others)
else process.stdout.write(`${[first, ...others].map((path) => parse(path).length)}\n`)
