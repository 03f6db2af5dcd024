// The part of saxen that we use. It ships no types.
declare module "saxen" {
  export class Parser {
    on(
      event: "openTag",
      handler: (name: string, attributes: () => Record<string, string | undefined>) => void,
    ): this
    on(event: "closeTag" | "text" | "cdata", handler: (text: string) => void): this
    on(event: "error" | "warn", handler: () => void): this
    write(xml: string): this
    end(): unknown
    stop(): void
  }
}
