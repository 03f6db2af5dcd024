// Texts that an owner gives to pick cells, sheets or fields, as in `--ignore "Price 20*"`. One `*` stands for any text.

import { groupedBy } from "../support/Objects.js"
import type { KeyOf, NameOptions } from "./Names.js"
import { makeKeyOf, tidyKey } from "./Names.js"

const none: ReadonlyArray<string> = []

const endsOf = (key: string): readonly [start: string, end: string] => {
  const star = key.indexOf("*")
  return [key.slice(0, star), key.slice(star + 1)]
}

/** Tests a text against any number of patterns at once, so that a sheet is searched once for all its tables. */
export class Patterns {
  readonly isEmpty: boolean
  private readonly keyOf: KeyOf
  private readonly byKey: ReadonlyMap<string, ReadonlyArray<string>>
  /** How many characters stand before and after a `*`. Many patterns have few such shapes. The longest come first. */
  private readonly shapes: ReadonlyArray<readonly [before: number, after: number]>

  constructor(patterns: Iterable<string>, names: NameOptions, loosened: KeyOf = tidyKey) {
    const keyOf = makeKeyOf(names)
    this.keyOf = names.exactNames ? keyOf : (text) => loosened(keyOf(text))
    this.byKey = groupedBy(new Set(patterns), this.keyOf)
    this.isEmpty = this.byKey.size === 0
    const shapes = [...this.byKey.keys()]
      .filter((key) => key.includes("*"))
      .map(endsOf)
      .map(([start, end]) => [start.length, end.length] as const)
    this.shapes = [...new Map(shapes.map((shape) => [shape.join(), shape])).values()].sort(
      (a, b) => b[0] + b[1] - a[0] - a[1],
    )
  }

  /** Those without a `*` come first. */
  matching(text: string): ReadonlyArray<string> {
    if (this.isEmpty || text === "") return none
    const key = this.keyOf(text)
    let found = this.byKey.get(key) ?? none
    for (const [before, after] of this.shapes) {
      const starred =
        before + after <= key.length && `${key.slice(0, before)}*${key.slice(key.length - after)}`
      if (starred && starred !== key) found = found.concat(this.byKey.get(starred) ?? none)
    }
    return found
  }

  has(text: string): boolean {
    return this.matching(text).length > 0
  }

  /** What the `*` of a pattern stands for in a text that it matches, as that text spells it. */
  starredIn(text: string, pattern: string): string {
    const [start, end] = endsOf(this.keyOf(pattern)).map((part) => part.trim())
    // A pattern's own text is short, so the cuts lie near the ends.
    const lengths = Array.from(
      { length: Math.min(text.length, 4 * pattern.length) + 1 },
      (_, length) => length,
    )
    const before = lengths.find((length) => this.keyOf(text.slice(0, length)) === start) ?? 0
    const after = lengths.find((length) => this.keyOf(text.slice(text.length - length)) === end) ?? 0
    return text.slice(before, text.length - after).trim()
  }
}
