import type { PlatformError } from "@effect/platform/Error"
import { FileNotReadable } from "../domain/Errors.js"

export const notReadable = (file: string, cause: PlatformError): FileNotReadable => {
  const detail = cause.description ?? cause.message
  const systemReason = cause._tag === "SystemError" ? cause.reason : undefined
  if (systemReason === "NotFound" || systemReason === "PermissionDenied") {
    return new FileNotReadable({ file, reason: systemReason, detail })
  }
  // The platform has one reason for a directory, a file used as one, and a loop of links.
  return new FileNotReadable({ file, reason: detail.startsWith("EISDIR") ? "Directory" : "Other", detail })
}
