import type * as Cause from "effect/Cause"
import * as Data from "effect/Data"
import type { Wording } from "./Place.js"

// Spelled out, because Effect's own type for it names a helper that its older versions lack.
type ErrorClass<Tag extends string> = new <Fields extends object>(
  fields: { readonly [Name in keyof Fields]: Fields[Name] },
) => Cause.YieldableError & { readonly _tag: Tag } & Readonly<Fields>

/** Words that are given take the place of those that the class would find, and show in no more places. */
const keepWords = (error: object, name: keyof Wording, value: string | undefined): void => {
  if (value !== undefined) Object.defineProperty(error, name, { value, enumerable: !(name in error) })
}

/**
 * `Data.TaggedError` for an error that holds its facts as fields and words them on demand: `problem` says
 * what is wrong, `remedy` what to do about it, and `message` is the two together. All are safe to print.
 */
export const ExplainedError = <Tag extends string>(tag: Tag): ErrorClass<Tag> => {
  class Explained extends Data.TaggedError(tag)<{ readonly cause?: unknown }> {
    declare readonly problem: string
    declare readonly remedy: string
    constructor({ problem, remedy, ...facts }: Partial<Pick<Wording, "problem" | "remedy">>) {
      // A stack would show only Effect's own frames, and taking it is most of what a failed cart costs.
      // Where intrinsics are frozen, `Reflect.set` does nothing, and an assignment would throw.
      const { stackTraceLimit } = Error
      Reflect.set(Error, "stackTraceLimit", 0)
      try {
        super(facts)
      } finally {
        Reflect.set(Error, "stackTraceLimit", stackTraceLimit)
      }
      keepWords(this, "problem", problem)
      keepWords(this, "remedy", remedy)
    }
    override get message(): string {
      return `${this.problem} ${this.remedy}`.trimEnd()
    }
    // Effect's own leaves getters out, and so JSON logs would have no message. A `cause` is not enumerable.
    override toJSON(): unknown {
      return { ...this, ...(Object.hasOwn(this, "cause") && { cause: this.cause }), message: this.message }
    }
  }
  // TypeScript cannot extend a constructor and keep it generic in its fields. No field is added.
  return Explained as unknown as ErrorClass<Tag>
}
