// What a column seems to be, by its header or its cells. Only advice goes by these, and never the reading.

import { type Cell, textOf } from "../cells/Grid.js"

export const optionWords: RegExp =
  /size|colou?r|größe|groesse|farbe|taille|couleur|talla|taglia|maat|kleur|material|variant|finish/i
export const countWords: RegExp =
  /stock\b|lager|bestand|qty|quantity|menge|weight|year|sku|code|\b(?:ean|id|nr|no)\b|_id|^#$/i

export const isLink = (cell: Cell | undefined): boolean =>
  /^(?:https?:\/\/|www\.)|\.(?:png|jpe?g|gif|webp|svg)$/i.test(textOf(cell))

export const codeWords: RegExp =
  /sku|code|\b(?:ean|gtin|upc|id|nr|no|ref)\b|_id\b|(?:product|item|article)id\b|number|nummer/i
