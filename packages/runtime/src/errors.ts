/** The errors of the specification that the runtime itself raises or answers with. */
export type StandardErrorName =
  | "AccessDenied"
  | "AddressInUse"
  | "AuthFailed"
  | "BadAddress"
  | "Disconnected"
  | "Failed"
  | "FileNotFound"
  | "InconsistentMessage"
  | "InvalidArgs"
  | "InvalidSignature"
  | "IOError"
  | "LimitsExceeded"
  | "MatchRuleInvalid"
  | "MatchRuleNotFound"
  | "NameHasNoOwner"
  | "NoReply"
  | "NoServer"
  | "NotSupported"
  | "ObjectPathInUse"
  | "PropertyReadOnly"
  | "ServiceUnknown"
  | "Timeout"
  | "UnknownInterface"
  | "UnknownMethod"
  | "UnknownObject"
  | "UnknownProperty";

const STANDARD_PREFIX = "org.freedesktop.DBus.Error.";

/** An error reply, or a failure of the connection. A service throws one to send that error to its caller. */
export class DBusError extends Error {
  override name = "DBusError";
  /** The D-Bus name of the error, such as `org.freedesktop.DBus.Error.ServiceUnknown`. */
  readonly errorName: string;

  constructor(errorName: string, message: string = errorName, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.errorName = errorName;
  }
}

export function standardError(name: StandardErrorName, message: string, cause?: unknown): DBusError {
  return new DBusError(STANDARD_PREFIX + name, message, cause === undefined ? undefined : { cause });
}

export function isStandardError(error: unknown, ...names: StandardErrorName[]): error is DBusError {
  return error instanceof DBusError && names.some((name) => error.errorName === STANDARD_PREFIX + name);
}

/** Never throws, whatever was thrown. */
export function messageOf(error: unknown): string {
  try {
    return String(error instanceof Error ? error.message : error);
  } catch {
    return "A value that has no text was thrown";
  }
}

/** Makes text safe for a terminal. */
export function escapeControls(text: string): string {
  return text.replace(/\p{Control}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Quotes text of unknown origin for a message: short, and with no control characters. */
export function quote(text: string): string {
  return escapeControls(JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text));
}
