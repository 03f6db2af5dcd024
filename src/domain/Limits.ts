/** The name of a limit, as `LimitExceeded` gives it. */
export type Limit =
  | "file-size"
  | "batch-line-size"
  | "nesting"
  | "values"
  | "containers"
  | "item-values"
  | "irregular-keys"
  | "options"
  | "tree-work"
  | "group-work"
  | "tree-leaves"

export interface Bound {
  readonly maximum: number
  /** Completes "More than <maximum> …". */
  readonly counts: string
  readonly remedy: string
}

const mebibyte = 1024 * 1024
const splitTheFile = "Split it into smaller ones, or remove fields that pricing does not use."

/** These are sized for a 2 GiB heap. `npm run bench:limits` tries them. */
export const limits: Readonly<Record<Limit, Bound>> = {
  "file-size": { maximum: 256 * mebibyte, counts: "bytes in one file", remedy: splitTheFile },
  "batch-line-size": {
    maximum: 16 * mebibyte,
    counts: "bytes in one line of a batch",
    remedy: "Put one cart on each line, and price a larger cart from a file of its own.",
  },
  nesting: {
    maximum: 64,
    counts: "levels of lists and objects",
    remedy: "Look for brackets that are never closed, or flatten the fields that pricing does not use.",
  },
  values: { maximum: 24_000_000, counts: "JSON values in one file", remedy: splitTheFile },
  containers: { maximum: 8_000_000, counts: "JSON objects and lists in one file", remedy: splitTheFile },
  "item-values": {
    maximum: 2_000_000,
    counts: "JSON values in one line or row",
    remedy: "A file is a list of lines or rows, in [ ]. Split any that is this large.",
  },
  "irregular-keys": {
    maximum: 4_000_000,
    counts: "JSON keys that are numbers or differ from one object to the next",
    remedy: splitTheFile,
  },
  options: {
    maximum: 64,
    counts: "options on one product",
    remedy: "Name only options that change the price.",
  },
  "tree-work": {
    maximum: 40_000_000,
    counts: "steps to build the price tree",
    remedy: "Use fewer rows, or rows whose lists of values are the same or have nothing in common.",
  },
  "group-work": {
    maximum: 40_000_000,
    counts: "steps to group the combinations",
    remedy:
      "Use rows whose lists of values are the same or have nothing in common. Two lists pass it if a large product has other options or breaks in each.",
  },
  "tree-leaves": {
    maximum: 1_000_000,
    counts: "prices in the tree to print",
    remedy: "Print the tree of a part of the list. Pricing, check and diff have no such limit.",
  },
}

export const maxFileBytes: number = limits["file-size"].maximum
