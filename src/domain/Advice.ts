// A remedy that calls for flags keeps them apart from its words. So a report can put them on lines of their own.

import { copyWith } from "./CopyWith.js"
import { type Advice, type Choice, type Finding, wording } from "./Place.js"

export const leadOf = ({ purpose }: Choice): string =>
  `${purpose.charAt(0).toUpperCase()}${purpose.slice(1)}, use:`

/** No full stop follows what is pasted, since it would be pasted too. */
const choicesToText = (choices: Advice["choices"]): Array<string> =>
  choices.map((choice, index) =>
    index < choices.length - 1
      ? `Use ${choice.paste} ${choice.purpose}.`
      : `${leadOf(choice)} ${choice.paste}`,
  )

const remedyOf = ({ text, choices }: Advice): string => [text, ...choicesToText(choices)].join(" ").trim()

/** The one way in which a finding comes by flags. The copy's `remedy` and `flags` follow from its `advice`. */
export const advised = <F extends Finding>(finding: F, advice: Advice): F => {
  const flags = advice.choices.find(({ isUnrivalled }) => isUnrivalled)?.paste
  return copyWith(finding, {
    advice,
    ...(flags !== undefined && { flags }),
    ...wording(finding.problem, remedyOf(advice)),
  })
}

export const adviceOf = ({ advice, remedy }: Finding): Advice => advice ?? { text: remedy, choices: [] }
