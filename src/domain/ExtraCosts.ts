// The words by which a field or a column says that it holds an extra cost, or a quantity that changes the price.

/** `SetupNet`, `MOQValue` and `tier_1_qty` as `setup net`, `moq value` and `tier qty`. */
export const wordsOf = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ")
    .replace(/\P{L}+/gu, " ")
    .toLowerCase()

const feeWord = /(?:^| )(?:set ?up(?:fee|charge|cost|price)?|fee|(?:sur|up)?charge)s?(?: |$)/
const tierWord = /(?:^| )(?:tier(?:ed)?|break|minimum|min ?(?:qty|quantity)|moq)s?(?: |$)/

export const hasWordForSetup = (name: string): boolean => /(?:^| )set ?up/.test(wordsOf(name))

export const hasWordForFee = (name: string): boolean => feeWord.test(wordsOf(name))

export const hasWordForExtraCost = (name: string): boolean =>
  hasWordForFee(name) || tierWord.test(wordsOf(name))
