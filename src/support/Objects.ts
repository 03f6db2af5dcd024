/** False for a list, and for a `Map`, `Date` or `Promise`, which would pass for empty objects. */
export const isPlainObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" &&
  value !== null &&
  (Object.getPrototypeOf(value) === Object.prototype ||
    (Object.prototype.toString.call(value) === "[object Object]" && !(Symbol.iterator in value)))

/** `{ ...base, ...added }`, which on Node 20 takes twenty times as long where it adds a field. */
export const withFields = <A extends object, B extends object>(base: A, added: B): A & B =>
  Object.assign({}, base, added)

/** `lists.flat()`, which on Node 20 is many times slower. */
export const concatenated = <A>(lists: ReadonlyArray<ReadonlyArray<A>>): Array<A> => {
  const all: Array<A> = []
  for (const list of lists) for (const item of list) all.push(item)
  return all
}

export const haveSameItems = <A>(first: ReadonlyArray<A>, second: ReadonlyArray<A>): boolean =>
  first === second || (first.length === second.length && first.every((item, at) => item === second[at]))

/** A list that was pushed to has room for 17 items. Where each line of a cart keeps one, that is much of its memory. */
export const withoutSpareRoom = <A>(list: ReadonlyArray<A>): Array<A> => list.slice()

/** `Map.groupBy`, which Node 20 lacks. */
export const groupedBy = <A, K>(items: Iterable<A>, keyOf: (item: A) => K): Map<K, Array<A>> => {
  const groups = new Map<K, Array<A>>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group === undefined) groups.set(key, [item])
    else group.push(item)
  }
  return groups
}

export const isText = (value: unknown): value is string => typeof value === "string"

// Unlike `Object.hasOwn`, it costs nothing inside `for … in`.
export const isOwn: (this: object, name: string) => boolean = Object.prototype.hasOwnProperty

/** Unlike `every`, it does not pass over holes. */
export const isListOf = <A>(
  value: unknown,
  isMember: (member: unknown) => member is A,
): value is ReadonlyArray<A> => {
  if (!Array.isArray(value)) return false
  for (let index = 0; index < value.length; index++) if (!isMember(value[index])) return false
  return true
}

export const isRecordOf = <A>(
  value: unknown,
  isMember: (member: unknown) => member is A,
): value is Readonly<Record<string, A>> => {
  if (!isPlainObject(value)) return false
  for (const name in value) if (!isMember(value[name]) && isOwn.call(value, name)) return false
  return true
}

export const isEmptyObject = (value: unknown): boolean => {
  if (!isPlainObject(value)) return false
  for (const name in value) if (isOwn.call(value, name)) return false
  return true
}

/** For a value that its loop is still adding to. */
export type Writable<A> = { -readonly [Field in keyof A]: A[Field] }

export const isGiven = (value: unknown): boolean => value !== undefined && value !== null
