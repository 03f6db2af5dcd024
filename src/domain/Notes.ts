// A note says that a list is valid but probably not what was meant. It changes no total.
import { type Finding, type Place, wording } from "./Place.js"

interface NoteOf<Tag extends string> extends Finding {
  readonly _tag: Tag
}

/** A sheet is not Unicode, and was read as Windows-1252. */
export interface AssumedEncoding extends NoteOf<"AssumedEncoding"> {
  readonly encoding: string
}

/** Something that is valid but probably not what was meant. */
export type Note = AssumedEncoding

export const assumedEncoding = (place: Place): AssumedEncoding => ({
  _tag: "AssumedEncoding",
  ...place,
  encoding: "windows-1252",
  ...wording(
    "The sheet is not Unicode, so it was read as Windows-1252. In another code page, accented names come out wrong.",
    "Save it as CSV UTF-8, or name its encoding with --encoding.",
  ),
})
