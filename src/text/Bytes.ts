export const concat = (pieces: ReadonlyArray<Uint8Array>): Uint8Array => {
  const [first] = pieces
  if (first !== undefined && pieces.length === 1) return first
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0))
  let filled = 0
  for (const piece of pieces) {
    whole.set(piece, filled)
    filled += piece.length
  }
  return whole
}

/** For what is kept of a chunk, since its producer may fill it again. A `Buffer`'s `slice` would not copy. */
export const copyOf = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes)
