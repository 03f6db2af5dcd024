// The bytes of a spreadsheet → a `Source`. The command loads this only when it meets a sheet.

import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { InvalidEncoding } from "../../domain/Errors.js"
import { mapErrors, type Rejected, type ReportOptions, rejectedFor } from "../../domain/Rejected.js"
import type { SheetError } from "../../sheets/Errors.js"
import { openSheet } from "../../sheets/Open.js"
import type { SheetOptions } from "../../sheets/Options.js"
import { readTable } from "../../sheets/Rows.js"
import { copyWith } from "../../support/Objects.js"
import { runWork } from "../../support/Work.js"
import type { Source } from "../../text/Source.js"
import { announce, announceAccount } from "./Listening.js"

export const parseSheet = (
  name: string,
  bytes: Uint8Array,
  options: SheetOptions & ReportOptions,
): Effect.Effect<Source, Rejected<SheetError | InvalidEncoding>> =>
  Effect.gen(function* () {
    const { table: found, notes } = yield* Effect.mapError(openSheet(name, bytes, options), rejectedFor)
    yield* Effect.forEach(notes, announce)
    const { source, account } = yield* runWork(function* () {
      return Either.right(yield* readTable(name, found, options))
    })
    yield* announceAccount(account)
    return yield* source
  }).pipe(
    Effect.mapError((rejected) =>
      mapErrors<SheetError | InvalidEncoding>(rejected, (error) => copyWith(error, { file: name })),
    ),
  )
