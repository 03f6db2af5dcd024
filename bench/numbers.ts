// What the options that are numbers cost: a measure, and a band.
import { compare, heading } from "./compare.js"
import { lineAt, rowAt, writeJson } from "./inputs.js"
import { command, scratch } from "./measure.js"

const listOf = (name: string, terms: object): string =>
  writeJson(scratch(name), 1000, (index) => ({ ...rowAt(index), ...terms }))

const bands = (count: number): string =>
  writeJson(scratch(`bands-${count}`), count, (index) => ({
    "product-type": "logo",
    "banded-by": "stitches",
    options: { stitches: [`up to ${((index + 1) * 100_000) / count}`] },
    "base-price": 500 + index,
  }))

export const numbers = async (): Promise<void> => {
  heading("Measures and bands")
  const sized = writeJson(scratch("sized"), 500_000, (index) => {
    const { options, ...line } = lineAt(index)
    const { colour, size } = options
    return { ...line, options: { colour, size, width: `${1 + (index % 96)}.5`, height: 12 + (index % 61) } }
  })
  await compare(
    "500,000 lines with a measure, against a list without",
    [command, sized, listOf("measured", { "multiplied-by": ["width", "height"], "priced-per": 144 })],
    [command, sized, listOf("unmeasured", {})],
  )
  const logos = (lines: number) =>
    writeJson(scratch(`logos-${lines}`), lines, (index) => ({
      ...lineAt(index),
      "product-type": "logo",
      options: { stitches: 1 + ((index * 7919) % 100_000) },
    }))
  for (const lines of [500_000, 0]) {
    const cart = logos(lines)
    const name = `${lines.toLocaleString("en")} lines, 10,000 / 10 bands`
    await compare(name, [command, cart, bands(10_000)], [command, cart, bands(10)])
  }
}
