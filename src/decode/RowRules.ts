/** The rules between the fields of a row, as JSON Schema. `decodeRow` tests them after the fields themselves. */
export const rowRules: object = {
  not: {
    type: "object",
    required: ["added-once-to"],
    anyOf: [
      { required: ["added-to"] },
      { required: ["priced-per"], properties: { "priced-per": { not: { const: 1 } } } },
    ],
  },
}
