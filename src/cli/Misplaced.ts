import { isMisplacedDiscountFile } from "../decode/Decode.js"
import { copyWith } from "../domain/CopyWith.js"
import type { Finding } from "../domain/Place.js"

/** The decoders know no flags, so the command says where a discount file does belong. */
export const withDiscountsFlag = <F extends Finding>(error: F): F =>
  isMisplacedDiscountFile(error)
    ? copyWith(error, {
        remedy: `${error.remedy} Where carts are priced, and in check, discounts go after --discounts.`,
      })
    : error
