import { memoByText } from "../support/Memo.js"

/** The same for `artist-markup`, `artist_markup`, `artistMarkup` and `Artist Markup`. */
export const fieldKey: (name: string) => string = memoByText((name) =>
  name.length > 100 ? name : name.replace(/[\s_-]/g, "").toLowerCase(),
)
