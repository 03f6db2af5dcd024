import * as Data from "effect/Data"

/**
 * `Data.TaggedError` for an error that holds its facts as fields and words them on demand: `problem` says
 * what is wrong, `remedy` what to do about it, and `message` is the two together. All are safe to print.
 */
export const ExplainedError = <Tag extends string>(tag: Tag): ReturnType<typeof Data.TaggedError<Tag>> => {
  class Explained extends Data.TaggedError(tag)<object> {
    declare readonly problem: string
    declare readonly remedy: string
    override get message(): string {
      return `${this.problem} ${this.remedy}`.trimEnd()
    }
    // Effect's own leaves getters out, and so JSON logs would have no message.
    override toJSON(): unknown {
      return { ...this, message: this.message }
    }
  }
  // TypeScript cannot extend a constructor and keep it generic in its fields. No field is added.
  return Explained as unknown as ReturnType<typeof Data.TaggedError<Tag>>
}
