import { writeFileSync } from "node:fs"
import { jsonSchemas } from "../src/decode/schema/JsonSchemas.js"

for (const [name, text] of Object.entries(jsonSchemas)) writeFileSync(`schema/${name}`, text)
