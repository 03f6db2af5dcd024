const namesAtFirst = 300_000
const namesPerCart = 5

/** So that the first misses get their suggestions in a list of any length. */
const dearestSearch = 10_000

/**
 * The names that a stream of carts may compare to find its suggestions. Without it, each dropped product would
 * cost a search of the whole list.
 */
export class SearchAllowance {
  private namesLeft = namesAtFirst

  earnForCart(): void {
    this.namesLeft += namesPerCart
  }

  /** Pays for a search among this many names, unless nothing is left. */
  payFor(names: number): boolean {
    if (this.namesLeft < 0) return false
    this.namesLeft -= Math.min(names, dearestSearch)
    return true
  }
}
