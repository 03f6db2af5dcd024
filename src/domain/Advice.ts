// A remedy that calls for flags keeps them apart from its words. So a report can put them on lines of their own,
// and a command with two lists can advise another way to give them.

import { copyWith } from "../support/Objects.js"
import { type Finding, wording } from "./Place.js"

export interface Choice {
  /** Such as "if 38 stands for 38.00", or "to leave this row out". */
  readonly purpose: string
  /** Every flag that the sheet then needs, or a whole command. It is quoted for a shell. */
  readonly paste: string
}

export interface Advice {
  /** What can be done without flags. It may be empty. */
  readonly text: string
  readonly choices: ReadonlyArray<Choice>
}

export const leadOf = ({ purpose }: Choice): string =>
  `${purpose.charAt(0).toUpperCase()}${purpose.slice(1)}, use:`

/** No full stop follows what is pasted, since it would be pasted too. */
const choicesToText = (choices: Advice["choices"]): Array<string> =>
  choices.map((choice, index) =>
    index < choices.length - 1
      ? `Use ${choice.paste} ${choice.purpose}.`
      : `${leadOf(choice)} ${choice.paste}`,
  )

export const remedyOf = ({ text, choices }: Advice): string =>
  [text, ...choicesToText(choices)].join(" ").trim()

/** A copy whose remedy is this advice. */
export const advised = <F extends Finding>(finding: F, advice: Advice): F =>
  copyWith(finding, { advice, ...wording(finding.problem, remedyOf(advice)) })

export const adviceOf = ({ advice, remedy }: Finding & { readonly advice?: Advice }): Advice =>
  advice ?? { text: remedy, choices: [] }
