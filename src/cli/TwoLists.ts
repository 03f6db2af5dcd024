// `diff` and `impact` give a sheet's flags to both lists, so advice that suits one list could misread the other.

import type { FileSystem } from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import { type Finding, wording } from "../domain/Place.js"
import { mapErrors, type Rejected } from "../domain/Rejected.js"
import { readTwoTrees } from "../pipeline/ReadFiles.js"
import type { PriceTree } from "../tree/Nodes.js"
import type { Call } from "./Command.js"
import { convertFirst } from "./Commands.js"
import { priceList } from "./Inputs.js"
import type { Io } from "./Io.js"

const forOneList = (error: Finding): Finding =>
  / --[a-z]/.test(error.remedy)
    ? { ...error, ...wording(error.problem, `${convertFirst} ${error.remedy}`) }
    : error

export const twoLists = (
  older: string,
  newer: string,
  options: Call["options"],
): Effect.Effect<readonly [PriceTree, PriceTree], Rejected<Finding>, Io | FileSystem> =>
  Effect.mapError(readTwoTrees(priceList(older, options), priceList(newer, options), options), (rejected) =>
    mapErrors(rejected, forOneList),
  )
