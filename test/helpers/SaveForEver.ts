// A process that keeps saving lists to the file that it is given. All the rows of one list have one price.
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { PriceReloader } from "cart-pricer"
import * as Effect from "effect/Effect"
import { times } from "./Sequences.js"

const { save } = PriceReloader.lastGoodFile(process.argv[2] ?? "")

for (let basePrice = 1; ; basePrice++) {
  const prices = times(50_000, (index) => ({ productType: `p${index}`, options: {}, basePrice }))
  await Effect.runPromise(Effect.provide(save(prices), NodeFileSystem.layer))
  console.log("saved")
}
