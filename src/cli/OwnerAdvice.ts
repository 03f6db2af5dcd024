// The library words a cart's errors for a shopper. The command's user owns the list and the flags, and can do more.

import { copyWith } from "../domain/CopyWith.js"
import { InvalidOption } from "../domain/Errors.js"
import type { Finding } from "../domain/Place.js"
import { named, quoted, shellWord } from "../support/Text.js"

const adviceOn = ({ productType, charge, option }: InvalidOption): string => {
  const allow = `Only if ${quoted(option)} asks for nothing that you charge, use --allow-option ${shellWord(option)}`
  return charge === undefined
    ? allow
    : `If ${named(productType)} can have it, add that product to the charge's rows in the price list. ${allow}`
}

/** For a line that is refused for an option that nothing uses. */
export const withOptionAdvice = <F extends Finding>(error: F): F =>
  error instanceof InvalidOption && error.unusedOption !== undefined
    ? copyWith(error, { remedy: `${error.remedy} ${adviceOn(error)}` })
    : error
