/** A text with parts replaced, from left to right. */
export class Rewriter {
  private done = ""
  private pieces: Array<string> = []
  private copied = 0

  constructor(private readonly text: string) {}

  replace(start: number, end: number, replacement: string): void {
    this.pieces.push(this.text.slice(this.copied, start), replacement)
    this.copied = end
    // Millions of small pieces would weigh several times the text.
    if (this.pieces.length >= 8192) this.done += this.pieces.splice(0).join("")
  }

  get result(): string {
    return this.copied === 0 ? this.text : this.done + this.pieces.join("") + this.text.slice(this.copied)
  }
}
