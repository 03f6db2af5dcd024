// Words that say what a price buys: `per M`, `/100`, `per dozen`, `per sq ft`.

/** The trade's M and C are capitals. In lower case, m is a metre. */
const unitsByLetter = new Map(Object.entries({ M: 1000, C: 100 }))
const unitsByWord = new Map(
  Object.entries({ hundred: 100, thousand: 1000, mille: 1000, dozen: 12, doz: 12, gross: 144 }),
)

export const unitsOfWord = (word: string): number | undefined =>
  unitsByLetter.get(word) ?? unitsByWord.get(word.toLowerCase())

// Between numbers, a stroke is a date's or a fraction's, and after S it is that of the size S/M.
const lead = String.raw`(?:(?<!\p{L})(?:per|pro|je|par|por)[\s_]*|(?<!\d|\bX?S)/\s*|(?<=[.,]\d\d)\s*/\s*)`
const amount = String.raw`(\d{1,3}(?:[,.' ]\d{3})+|\d+|\p{L}+)(?![\p{L}\p{N}]|[.,]\d)`
const counted = String.raw`(?:\s*(?:pcs?|pieces?|units?|items?|sheets?|each|ea|stk|stück)(?!\p{L})\.?)?`
const perUnits = new RegExp(lead + amount + counted, "giu")

const length = "(?:ft|foot|feet|yds?|yards?|inch(?:es)?|met(?:er|re)s?|c?m)"
const areaOrLength = String.raw`(?:(?:sq(?:uare)?|lin(?:ear|eal)?|running)[\s._]*(?:${length}|in)|(?:${length}|in)[²2]|${length}|[sl]f|qm|lfm|quadratmeter)`
const perMeasure = new RegExp(String.raw`${lead}(?:\d+\s*)?${areaOrLength}(?![\p{L}\p{N}])|\bpsf\b`, "iu")

/** The `g` of `per 100 g`. Other words after a number, as in `per 100 labels`, may be what it counts. */
const isMeasured = new RegExp(
  String.raw`^\s*(?:[mk]?g|[mcd]?l|lbs?|oz|gram|litre|liter|%|${areaOrLength})s?(?!\p{L})`,
  "iu",
)

/** A number of units, or else an area or a length. */
export type Bought = number | "Measure"

export interface PerPhrase {
  readonly buys: Bought
  /** The text before it and after it. */
  readonly before: string
  readonly after: string
}

export const perPhraseIn = (text: string): PerPhrase | undefined => {
  const found = (buys: Bought, { 0: phrase, index }: RegExpExecArray): PerPhrase => ({
    buys,
    before: text.slice(0, index),
    after: text.slice(index + phrase.length),
  })
  for (const match of text.slice(0, 300).matchAll(perUnits)) {
    const said = match[1] ?? ""
    const units = /^\d/.test(said) ? Number(said.replace(/\D/g, "")) : unitsOfWord(said)
    if (units !== undefined && units > 1 && !isMeasured.test(found(units, match).after))
      return found(units, match)
  }
  const measure = perMeasure.exec(text.slice(0, 300))
  return measure ? found("Measure", measure) : undefined
}

/** 1000 for `Price (per M)`. */
export const boughtIn = (text: string): Bought | undefined => perPhraseIn(text)?.buys

export const withoutBought = (text: string): string => {
  const phrase = perPhraseIn(text)
  return phrase ? `${phrase.before} ${phrase.after}`.trim() : text
}
