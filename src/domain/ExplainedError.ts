import type * as Cause from "effect/Cause"
import * as Data from "effect/Data"

// Spelled out, because Effect's own type for it names a helper that its older versions lack.
type ErrorClass<Tag extends string> = new <Fields extends object>(
  fields: { readonly [Name in keyof Fields]: Fields[Name] },
) => Cause.YieldableError & { readonly _tag: Tag } & Readonly<Fields>

/**
 * `Data.TaggedError` for an error that holds its facts as fields and words them on demand: `problem` says
 * what is wrong, `remedy` what to do about it, and `message` is the two together. All are safe to print.
 */
export const ExplainedError = <Tag extends string>(tag: Tag): ErrorClass<Tag> => {
  class Explained extends Data.TaggedError(tag)<{ readonly cause?: unknown }> {
    declare readonly problem: string
    declare readonly remedy: string
    // A stack would show only Effect's own frames, and taking it is most of what a failed cart costs.
    constructor(fields: object) {
      const { stackTraceLimit } = Error
      Error.stackTraceLimit = 0
      super(fields)
      Error.stackTraceLimit = stackTraceLimit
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
