// Words that say how many units a price buys: `per M`, `/100`, `per dozen`.

/** The trade's M and C are capitals. In lower case, m is a metre. */
const unitsByLetter = new Map(Object.entries({ M: 1000, C: 100 }))
const unitsByWord = new Map(
  Object.entries({ hundred: 100, thousand: 1000, mille: 1000, dozen: 12, doz: 12, gross: 144 }),
)

const unitsOfWord = (word: string): number | undefined =>
  unitsByLetter.get(word) ?? unitsByWord.get(word.toLowerCase())

export const isWordForMany = (word: string): boolean => unitsOfWord(word) !== undefined

// Between numbers, a stroke is a date's or a fraction's.
const lead = String.raw`(?:(?<!\p{L})(?:per|pro)[\s_]*|(?<!\d)/\s*|(?<=[.,]\d\d)\s*/\s*)`
const amount = String.raw`(\d{1,3}(?:[,.' ]\d{3})+|\d+|\p{L}+)(?![\p{L}\p{N}]|[.,]\d)`
const counted = String.raw`(?:\s*(?:pcs?|pieces?|units?|items?|sheets?|each|ea|stk|stück)(?!\p{L})\.?)?`
const perPhrase = new RegExp(lead + amount + counted, "giu")

/** The `g` of `per 100 g`. Other words after a number, as in `per 100 labels`, may be what it counts. */
const measure =
  /^\s*(?:[mk]?g|[mcd]?l|[mck]?m|lbs?|oz|ft|yds?|sq|gram|litre|liter|met(?:er|re)|feet|inch|%)s?(?!\p{L})/iu

interface PerPhrase {
  readonly units: number
  /** The text without it. */
  readonly rest: string
}

const perPhraseIn = (text: string): PerPhrase | undefined => {
  for (const { 0: phrase, 1: said = "", index } of text.slice(0, 300).matchAll(perPhrase)) {
    const after = text.slice(index + phrase.length)
    const units = /^\d/.test(said) ? Number(said.replace(/\D/g, "")) : unitsOfWord(said)
    if (units !== undefined && units > 1 && !measure.test(after))
      return { units, rest: `${text.slice(0, index)} ${after}`.trim() }
  }
  return undefined
}

/** 1000 for `Price (per M)`. */
export const unitsBoughtIn = (text: string): number | undefined => perPhraseIn(text)?.units

export const withoutUnitsBought = (text: string): string => perPhraseIn(text)?.rest ?? text
