// Objects that give the same keys in the same order share one layout in the engine. Any other key costs
// over a hundred bytes, so a file of millions of them would fill the heap however short they are.
import { Char, endOfString, startOfToken } from "./Tokens.js"

/** Key → what has followed it. */
type Layout = Map<string, Layout>

// Within these, V8 is sure to share. It never does for a key that is a number.
const mostLayouts = 1000
const mostKeysInALayout = 100

/** Counts the keys of strict JSON that do not continue an order of keys seen before. */
export const countIrregularKeys = (text: string): number => {
  const root: Layout = new Map()
  const openObjects: Array<{ layout: Layout | undefined; keys: number }> = []
  let layouts = 0
  let irregular = 0
  for (let at = 0; at < text.length; at++) {
    const char = text.charCodeAt(at)
    if (char === Char.openObject) openObjects.push({ layout: root, keys: 0 })
    else if (char === Char.closeObject) openObjects.pop()
    else if (char === Char.slash) break
    else if (char === Char.quote) {
      const start = at
      at = endOfString(text, at) - 1
      const object = openObjects.at(-1)
      if (object === undefined || text.charCodeAt(startOfToken(text, at + 1)) !== Char.colon) continue
      const key = text.slice(start + 1, at)
      const { layout } = object
      object.keys++
      object.layout = layout?.get(key)
      if (object.layout !== undefined) continue
      irregular++
      const isShareable = object.keys <= mostKeysInALayout && layouts < mostLayouts && !/^[\d\\]/.test(key)
      if (layout === undefined || !isShareable) continue
      object.layout = new Map()
      layout.set(key, object.layout)
      layouts++
    }
  }
  return irregular
}
