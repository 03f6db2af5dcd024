// The settings that `Pricing.layerConfig` reads by default.

import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { countings } from "../domain/Model.js"
import { roundings } from "../domain/Money.js"
import type { PricingOptions } from "../pipeline/PriceFiles.js"

const variable = <A>(name: string, setting: Config.Config<A>): Config.Config<A> =>
  setting.pipe(Config.nested(name), Config.nested("CART_PRICER"))

/** An empty value counts as unset, since Compose files pass one for a variable that has none. */
const optional = <A>(name: string, setting: Config.Config<A>): Effect.Effect<A | undefined, ConfigError> =>
  Effect.flatMap(Config.option(variable(name, Config.string())), (text) =>
    Option.contains(text, "")
      ? Effect.succeed(undefined)
      : Config.withDefault(variable(name, setting), undefined),
  )

export const environment: Effect.Effect<
  PricingOptions & { readonly path: string; readonly discountsPath: string | undefined },
  ConfigError
> = Effect.all({
  path: variable("PRICES", Config.nonEmptyString()),
  rounding: optional("ROUNDING", Config.literal(...roundings)()),
  countBy: optional("COUNT_BY", Config.literal(...countings)()),
  countPer: optional("COUNT_PER", Config.array(Config.string())),
  strictOptions: optional("STRICT_OPTIONS", Config.boolean()),
  allowOptions: optional("ALLOW_OPTIONS", Config.array(Config.string())),
  ignore: optional("IGNORE", Config.array(Config.string())),
  discountsPath: optional("DISCOUNTS", Config.string()),
  exactNames: optional("EXACT_NAMES", Config.boolean()),
})
