/** Remembers answers for short texts, and starts afresh when full, so that no input can grow it. */
export const memoByText = <A>(compute: (text: string) => A): ((text: string) => A) => {
  const known = new Map<string, A>()
  return (text) => {
    const remembered = known.get(text)
    if (remembered !== undefined) return remembered
    const answer = compute(text)
    if (known.size === 4096) known.clear()
    if (text.length <= 256) known.set(text, answer)
    return answer
  }
}

/** Remembers an answer for as long as its subject lives. */
export const memoByObject = <K extends object, A>(compute: (subject: K) => A): ((subject: K) => A) => {
  const known = new WeakMap<K, A>()
  return (subject) => {
    const remembered = known.get(subject)
    if (remembered !== undefined) return remembered
    const answer = compute(subject)
    known.set(subject, answer)
    return answer
  }
}

/** Works its answer out when it is first asked. */
export const once = <A>(compute: () => A): (() => A) => {
  let answer = (): A => {
    const value = compute()
    answer = () => value
    return value
  }
  return () => answer()
}
