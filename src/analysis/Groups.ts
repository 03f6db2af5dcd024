// Sets of combinations, built upwards from the leaves without listing them. A group is the values of
// one option followed by a group of the later options. Equal groups are one object, so the values of
// a branch that lead to the same group can be merged, whatever rows they came from.
import type { OptionValues } from "../domain/Model.js"
import { type Budget, stepsPerNode } from "../support/Work.js"
import { type Spellings, spell } from "../tree/Nodes.js"

export interface Group<A> {
  readonly id: number
  /** What holds for all its combinations. */
  readonly outcome: A
  /** Keys of values; with `isComplement`, of the values that it leaves out. */
  readonly keys: ReadonlyArray<string>
  readonly isComplement: boolean
  /** Absent at the end, which stands for every value of any options that are left. */
  readonly rest: Group<A> | undefined
}

export type Groups<A> = ReadonlyArray<Group<A>>

/** The values of one branch that lead to each group. */
export type KeysByRest<A> = Map<Group<A>, Array<string>>

export const noGroups: Groups<never> = []

/**
 * The groups of a product are all held until it is done, at about 400 bytes each. Two small lists can have millions:
 * 2,000 breaks against 2,000 values differ in every pair of them.
 */
const mostGroups = 1_500_000

/** Makes the groups of one product. */
export class Grouper<A> {
  private readonly known = new Map<string, Group<A>>()

  constructor(private readonly budget: Budget) {}

  /** `name` is the same exactly when the outcome is. */
  end(name: string, outcome: A): Group<A> {
    return this.intern(name, outcome, [], false, undefined)
  }

  before(level: number, keys: ReadonlyArray<string>, isComplement: boolean, rest: Group<A>): Group<A> {
    this.budget.spend(keys.length)
    const name = `${level} ${rest.id} ${isComplement} ${JSON.stringify(keys.toSorted())}`
    return this.intern(name, rest.outcome, keys, isComplement, rest)
  }

  /** Adds a value of a branch, with the groups that follow it. Nothing is added once the budget has run out. */
  add(keysByRest: KeysByRest<A>, key: string, rests: Groups<A>): void {
    this.budget.spend(1 + rests.length)
    if (this.budget.isExhausted) return
    for (const rest of rests) {
      const merged = keysByRest.get(rest)
      if (merged === undefined) keysByRest.set(rest, [key])
      else merged.push(key)
    }
  }

  private intern(
    name: string,
    outcome: A,
    keys: ReadonlyArray<string>,
    isComplement: boolean,
    rest: Group<A> | undefined,
  ): Group<A> {
    let group = this.known.get(name)
    if (group === undefined) {
      group = { id: this.known.size, outcome, keys, isComplement, rest }
      this.known.set(name, group)
      this.budget.spend(stepsPerNode)
      if (this.known.size > mostGroups) this.budget.exhaust()
    }
    return group
  }
}

/** A group in the form of a row's options. */
export const optionsOf = <A>(
  group: Group<A>,
  optionNames: ReadonlyArray<string>,
  offered: ReadonlyArray<Spellings>,
): OptionValues => {
  let link: Group<A> | undefined = group
  const entries = optionNames.map((name, level) => {
    const spellings = offered[level]
    const { keys, isComplement } = link?.rest === undefined ? { keys: [], isComplement: true } : link
    link = link?.rest
    return [
      name,
      isComplement ? allExcept(spellings, new Set(keys)) : keys.map((key) => spell(spellings, key)),
    ]
  })
  return Object.fromEntries(entries)
}

const allExcept = (spellings: Spellings | undefined, leftOut: ReadonlySet<string>): Array<string> => {
  const values: Array<string> = []
  spellings?.forEach((value, key) => {
    if (!leftOut.has(key)) values.push(value)
  })
  return values
}

/** The steps that spelling out a group takes, unless it is a complement. */
export const sizeOf = <A>({ keys, rest }: Group<A>): number =>
  rest === undefined ? 0 : 2 + keys.length + sizeOf(rest)
